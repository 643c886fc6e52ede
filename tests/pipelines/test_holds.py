"""A surprise holds the release, and a person is told once."""

import json
import socketserver
import threading
from contextlib import contextmanager
from email import message_from_bytes, policy
from http.server import BaseHTTPRequestHandler

import pytest

from adambank.databank.errors import FailureError
from adambank.databank.store.store import Store
from adambank.pipelines.routine.notices import HOLD, RUNS, UPDATE, notify
from adambank.updating import update
from tests.pipelines.tiny import SETTINGS, accounts, income, published, write


class Webhook(BaseHTTPRequestHandler):
    def do_POST(self):
        self.server.got.append(json.loads(self.rfile.read(int(self.headers["content-length"]))))
        self.send_response(self.server.status)
        self.end_headers()

    def log_message(self, *_):
        pass


class Mail(socketserver.StreamRequestHandler):
    def handle(self):
        self.wfile.write(b"220 here\r\n")
        for line in self.rfile:
            reply = {b"EHLO": b"250-here\r\n250 AUTH PLAIN", b"AUTH": b"235 ok", b"QUIT": b"221 bye"}
            if line.upper().startswith(b"DATA"):
                self.wfile.write(b"354 go on\r\n")
                text = b"".join(iter(self.rfile.readline, b".\r\n"))
                self.server.got.append(message_from_bytes(text, policy=policy.default))
            self.wfile.write(reply.get(line[:4].upper(), b"250 ok") + b"\r\n")


@contextmanager
def serving(handler):
    with socketserver.TCPServer(("127.0.0.1", 0), handler) as server:
        server.got, server.status = [], 200
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def webhook(monkeypatch):
    with serving(Webhook) as server:
        monkeypatch.setenv("HOOK", f"http://127.0.0.1:{server.server_address[1]}/s3cret")
        monkeypatch.setenv("NO_PROXY", "127.0.0.1")
        yield server


HOOK = '[notify]\nwebhook_env = "HOOK"\n'


def test_another_unit_is_held_in_any_workspace_and_told_once_until_a_person_overrules(ws, cli, webhook):
    write(ws, {"adambank.toml": SETTINGS + HOOK, "sources/accounts.csv": accounts(12000)})
    for _ in range(2):
        out = cli("update", "-w", ws).out
        assert "Vintage 2 is held, and not released. Vintage 1 stays current." in out
        assert "held: sources/accounts.csv: in 2002, 2 of 2 series are about 1000 times larger" in out
    assert income(ws, year=2002) == 24
    [told] = webhook.got
    assert "adambank approve 2" in told["text"] and "sources/accounts.csv" in told["text"]
    assert not [path for path in ws.rglob("*") if path.is_file() and b"s3cret" in path.read_bytes()]
    Store(ws).approve(2)
    assert income(ws, year=2002) == 24000


def test_named_warnings_hold_when_they_are_new_also_on_the_way_back_to_an_earlier_vintage(ws):
    longer = {"sources/accounts.csv": accounts() + "2003,20,20\n"}
    assert any("Y jumps" in warning for warning in published(write(ws, longer))[1])
    settings = {"adambank.toml": SETTINGS + '[release]\nhold = ["jumps", "revisions"]\n'}
    same_jump, warnings = published(write(ws, settings | {"checks/more.frm": 'CHECK "positive" Y > 0;'}))
    assert (same_jump.id, same_jump.state, warnings) == (3, "current", ())
    (ws / "checks/more.frm").unlink()
    shorter = update(write(ws, {"sources/accounts.csv": accounts()}))
    assert (shorter.vintage, shorter.current) == (1, 3)
    assert "the data end in 2002, but ended in 2003 in the last vintage" in shorter.holds


def test_a_source_that_does_not_deliver_stops_the_update_at_its_own_check_and_is_told(ws, webhook):
    expecting = SETTINGS.replace("[report]", "expect.last_year = 2003\n[report]")
    with pytest.raises(FailureError, match="the source accounts must deliver C in 2003"):
        update(write(ws, {"adambank.toml": expecting + HOOK}))
    assert Store(ws).numbers() == [1]
    assert [told["subject"] for told in webhook.got] == ["Databank: the update has failed"]


def test_a_trouble_is_told_again_only_if_it_was_not_delivered_or_has_come_back(tmp_path, webhook):
    write(tmp_path, {"adambank.toml": HOOK})
    webhook.status = 500
    [warning] = notify(tmp_path, {UPDATE: "a <b>"})
    assert "status 500" in warning and "s3cret" not in warning
    webhook.status = 200
    for message in ("a <b>", "a <b>", None, "a <b>"):
        assert notify(tmp_path, {UPDATE: message, HOLD: None}) == []
    assert len(webhook.got) == 3
    assert "a &lt;b&gt;" in webhook.got[-1]["text"]


def test_e_mail_goes_out_with_the_password_from_the_environment(tmp_path, monkeypatch):
    with serving(Mail) as server:
        where = f'smtp_host = "127.0.0.1"\nsmtp_port = {server.server_address[1]}\nsmtp_security = "none"\n'
        settings = f'title = "Løn\\nBcc: x"\n[notify]\nemail_to = "keeper@example.org"\nsmtp_user = "bank"\n{where}'
        write(tmp_path, {"adambank.toml": settings})
        monkeypatch.delenv("ADAMBANK_SMTP_PASSWORD", raising=False)
        assert "ADAMBANK_SMTP_PASSWORD is not set" in notify(tmp_path, {RUNS: "på"})[0]
        monkeypatch.setenv("ADAMBANK_SMTP_PASSWORD", "s3cret")
        assert notify(tmp_path, {RUNS: "på"}) == notify(tmp_path, {RUNS: "på"}) == []
    [mail] = server.got
    assert (mail["To"], mail["Subject"]) == ("keeper@example.org", "Løn Bcc: x: a simulation has failed")
    assert mail.get_content().startswith("på")


def test_a_mail_server_that_cannot_encrypt_is_answered_with_the_settings_to_change(tmp_path):
    with serving(Mail) as server:
        where = f'smtp_host = "127.0.0.1"\nsmtp_port = {server.server_address[1]}\n'
        write(tmp_path, {"adambank.toml": f'[notify]\nemail_to = "keeper@example.org"\n{where}'})
        [warning] = notify(tmp_path, {RUNS: "a"})
    assert f'smtp_port = {server.server_address[1]} and smtp_security = "starttls"' in warning
