import gzip
import shutil
import ssl
import subprocess

import pytest

from adambank.databank.errors import FailureError, InputError
from adambank.databank.fetching.refresh import news, refresh
from adambank.databank.iotable.publications.editions import read_editions
from adambank.databank.sources.series import read_series
from tests.databank.fetching.server import Server
from tests.databank.formats.reading import figures_of

FILE, NEWER = b"period,Y,M\n2019,10,4\n2020,11,5\n", b"period,Y,M\n2019,10,4\n2020,11.5,5\n2021,12,6\n"
FIRST = {"Y": {"2019": 10, "2020": 11}, "M": {"2019": 4, "2020": 5}}


@pytest.fixture
def workspace(server, make_workspace):
    server.files["/data/gdp.csv"] = FILE

    def make(more="retries = 0", address=None):
        address = address or f"{server.url}/data/gdp.csv?key=secret"
        return make_workspace({"adambank.toml": f'[sources.web]\nurl = "{address}"\n{more}'})

    return make


def kept(workspace):
    return [path.read_bytes() for path in workspace.files("sources")]


def test_a_reply_is_kept_as_it_came_and_is_read_offline(server, workspace):
    with pytest.raises(InputError, match=r"adambank\.toml:2: this address has not been fetched yet"):
        read_series(workspace())
    (fetch,) = refresh(workspace())
    server.close()
    assert fetch.file.startswith("sources/web/127.0.0.1_") and fetch.file.endswith("/gdp.csv")
    assert (kept(workspace()), figures_of(read_series(workspace()))) == ([FILE], FIRST)


@pytest.mark.parametrize(("validator", "unchanged"), [("ETag", 304), ("Last-Modified", 304), (None, 200)])
def test_a_file_is_kept_again_only_when_it_has_changed(server, workspace, validator, unchanged):
    server.validator = validator
    assert [refresh(workspace())[0].fetched for _ in range(2)] == [True, False]
    assert (news(workspace()), server.statuses) == ({}, [200, unchanged, unchanged])
    server.files["/data/gdp.csv"] = NEWER
    assert list(news(workspace())) == ["web"]
    assert refresh(workspace())[0].fetched
    assert (kept(workspace()), read_series(workspace())["Y"].tolist()) == ([FILE, NEWER], [10, 11.5, 12])


def test_the_same_figures_in_other_bytes_are_no_news(server, workspace):
    server.files["/data"] = gzip.compress(FILE, mtime=1)
    space = workspace(address=f"{server.url}/data")
    refresh(space)
    server.files["/data"] = gzip.compress(FILE, mtime=2)
    assert (news(space), refresh(space)[0].fetched, len(kept(space))) == ({}, False, 1)
    assert figures_of(read_series(space)) == FIRST


def test_a_reply_that_was_deleted_is_fetched_again(workspace):
    (fetch,) = refresh(workspace())
    (workspace().root / fetch.file).unlink()
    assert refresh(workspace())[0].fetched


def test_a_window_of_the_latest_periods_moves_on(server, workspace):
    refresh(workspace())
    server.files["/data/gdp.csv"] = b"period,Y,M\n2020,11,5\n2021,12,6\n"
    assert refresh(workspace())[0].fetched


@pytest.mark.parametrize(
    ("fault", "problem"),
    [
        ((200, b""), "the file is empty"),
        ((200, b"<!DOCTYPE html><p>Log in</p>"), "a web page"),
        ((200, NEWER[:30], {"Content-Length": len(NEWER)}), "no whole reply"),
        ((200, b"period,Y,M\n2019,10,4\n"), "has lost Y in 2020; to accept it, move sources/web/"),
        ((200, b"period,Y,M\n2020,11,5\n"), "has lost Y in 2019"),
        ((200, b"period,Y\n2019,10\n2020,11\n"), "has no rows 'M'"),
        ((200, b"x", {"Content-Length": 300_000_000}), "larger than the limit of 200 MB"),
        ((404, b""), "/data/gdp.csv answered 404"),
        ((503, b""), "answered 503"),
    ],
)
def test_a_bad_reply_leaves_the_last_good_one_in_use(server, workspace, fault, problem):
    refresh(workspace())
    server.faults.append(fault)
    (fetch,) = refresh(workspace())
    assert problem in str(fetch) and str(fetch).endswith("gdp.csv stays in use") and "secret" not in str(fetch)
    assert (kept(workspace()), figures_of(read_series(workspace()))) == ([FILE], FIRST)


def test_the_limit_on_size_holds_for_what_a_packed_transfer_unpacks_to(server, workspace, monkeypatch):
    monkeypatch.setattr("adambank.databank.formats.limits.FILE_BYTES", 1000)
    server.faults.append((200, gzip.compress(FILE * 100), {"Content-Encoding": "gzip"}))
    with pytest.raises(FailureError, match="larger than the limit"):
        refresh(workspace())


def test_passing_faults_are_tried_again_and_a_redirect_is_followed(server, workspace):
    server.files["/moved.csv"] = NEWER
    server.faults = [(503, b""), (429, b"", {"Retry-After": 0}), (302, b"", {"Location": "/moved.csv"})]
    refresh(workspace("retries = 2"))
    assert kept(workspace()) == [NEWER]


def test_with_no_earlier_reply_a_failure_stops_the_update_unless_the_source_is_optional(server, workspace):
    server.files.clear()
    with pytest.raises(FailureError, match=r"adambank\.toml:1: cannot fetch web: .* answered 404"):
        refresh(workspace())
    assert str(refresh(workspace("optional = true"))[0]).endswith("the update goes on without it")
    assert read_series(workspace("optional = true")) is None


def test_tables_can_come_from_an_address_and_may_not_lose_a_year(server, workspace):
    server.files["/data/gdp.csv"] = b"row,column,value,year\na,b,1,2019\na,b,2,2020\n"
    refresh(workspace('format = "cells"'))
    server.files["/data/gdp.csv"] = b"row,column,value,year\na,b,1,2019\n"
    assert "has lost the tables for 2020" in refresh(workspace('format = "cells"'))[0].problem
    assert [edition.year for edition in read_editions(workspace('format = "cells"'), "web")] == [2019, 2020]


@pytest.mark.skipif(
    not shutil.which("openssl") or not ssl.get_default_verify_paths().capath, reason="needs OpenSSL's store"
)
def test_a_certificate_counts_only_if_the_systems_store_has_it(workspace, tmp_path, monkeypatch):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=office"
    options = ["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate]
    subprocess.run([*command.split(), *options], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    office = Server(context)
    office.files["/gdp.csv"] = FILE
    try:
        with pytest.raises(FailureError, match="is not trusted by this computer's certificate store"):
            refresh(workspace(address=f"{office.url}/gdp.csv"))
        monkeypatch.setenv("SSL_CERT_FILE", str(certificate))  # where OpenSSL finds the system's store
        assert refresh(workspace(address=f"{office.url}/gdp.csv"))[0].fetched
    finally:
        office.close()


def test_a_secret_in_an_address_comes_from_the_environment_and_is_stored_nowhere(server, workspace, monkeypatch):
    server.files["/s3cret/gdp.csv"] = FILE
    named = workspace(address=f"{server.url}/${{GDP_KEY}}/gdp.csv?api_key=${{GDP_KEY}}")
    monkeypatch.delenv("GDP_KEY", raising=False)
    with pytest.raises(FailureError, match="variable GDP_KEY, which the address names, is not set"):
        refresh(named)
    monkeypatch.setenv("GDP_KEY", "s3cret")
    refresh(named)
    assert kept(named) == [FILE]
    assert not [path for path in named.root.rglob("*") if path.is_file() and b"s3cret" in path.read_bytes()]


@pytest.mark.parametrize("form", ["me:s3cret@{}/a.csv", "{}/a.csv?x=1&api_key=s3cret", "{}/a?key=" + "s3cret" * 4])
def test_a_secret_that_is_written_out_is_refused_before_a_vintage_can_keep_it(server, workspace, form):
    with pytest.raises(InputError, match=r"adambank\.toml:2: this address holds a key") as refusal:
        refresh(workspace(address="http://" + form.format(server.url.removeprefix("http://"))))
    assert "s3cret" not in str(refusal.value)
