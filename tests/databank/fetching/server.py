"""StatBank and a plain web server on loopback. The replies have the shape of the saved ones."""

import hashlib
import json
import math
import re
import threading
from dataclasses import dataclass
from fnmatch import fnmatchcase
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import numpy as np
import pytest


@dataclass
class Table:
    """`variables` has each variable's labels by code, with Tid last. `values` has an axis for each."""

    variables: dict
    values: np.ndarray
    unit: str = "m DKK"
    updated: str = "2025-03-25T08:00:00"

    def drop(self, variable, code):
        axis, at = list(self.variables).index(variable), list(self.variables[variable]).index(code)
        self.values = np.delete(self.values, at, axis)
        self.variables[variable] = {own: label for own, label in self.variables[variable].items() if own != code}

    def add(self, variable, code, value=0.0):
        axis = list(self.variables).index(variable)
        self.values = np.insert(self.values, self.values.shape[axis], value, axis)
        self.variables[variable] = self.variables[variable] | {code: code}


def _chosen(value, codes):
    if value in codes:
        return [value]
    if newest := re.fullmatch(r"\(-n\+(\d+)\)", value):
        return codes[-int(newest[1]) :]
    if value.startswith(">="):
        return [code for code in codes if code >= value[2:]]
    return [code for code in codes if fnmatchcase(code, value)]


class Server:
    """`faults` answer the next requests for data or a file: a status and a body, or a function of the handler."""

    def __init__(self, context=None):
        variables = {
            "TRANSAKT": {"B1GQK": "B.1*g Gross domestic product", "P7K": "P.7 Imports"},
            "Tid": {"2019": "2019", "2020": "2020"},
        }
        self.tables = {"NAN1": Table(variables, np.array([[10.5, 11], [4, np.nan]]), "bn")}
        self.files, self.validator = {}, "ETag"
        self.cell_limit, self.info = 1_000_000, None
        self.faults, self.requests, self.statuses = [], [], []
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.owner = self
        if context:
            self._server.socket = context.wrap_socket(self._server.socket, server_side=True)
        self.url = f"http{'s' if context else ''}://127.0.0.1:{self._server.server_port}"
        self.api = f"{self.url}/v1"
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()

    @property
    def data_requests(self):
        return [request for path, request in self.requests if path == "/v1/data"]

    def tableinfo(self, name):
        if name not in self.tables:
            return 400, b'{"errorTypeCode":"EXTRACT-NOTFOUND","message":"No such table"}'
        variables = [
            {"id": variable, "elimination": False, "time": variable == "Tid", "values": [{"id": one} for one in codes]}
            for variable, codes in self.tables[name].variables.items()
        ]
        info = {"id": name, "updated": self.tables[name].updated, "variables": variables}
        return 200, self.info or json.dumps(info).encode()

    def data(self, name="NAN1", **selection):
        table, chosen = self.tables[name], {}
        for variable, labels in table.variables.items():
            found = [_chosen(value, list(labels)) for value in selection.get(variable, ["*"])]
            if not all(found):
                return 400, b'{"errorTypeCode":"EXTRACT-NOTFOUND","message":"No such value"}'
            wanted = {code for codes in found for code in codes}
            chosen[variable] = {code: at for at, code in enumerate(labels) if code in wanted}
        if math.prod(map(len, chosen.values())) * (len(chosen) + 1) > self.cell_limit:
            return 400, b'{"errorTypeCode":"REQUEST-LIMIT","message":"Too many"}'
        dimension = {
            variable: {
                "category": {
                    "index": {code: at for at, code in enumerate(codes)},
                    "label": {code: table.variables[variable][code] for code in codes},
                }
            }
            for variable, codes in chosen.items()
        }
        contents = {"index": {name: 0}, "label": {name: "Accounts"}, "unit": {name: {"base": table.unit}}}
        dimension["ContentsCode"] = {"category": contents}
        ids = [*list(chosen)[:-1], "ContentsCode", "Tid"]
        sizes = [len(dimension[one]["category"]["index"]) for one in ids]
        dimension |= {"id": ids, "size": sizes, "role": {"metric": ["ContentsCode"], "time": ["Tid"]}}
        values = table.values[np.ix_(*(list(codes.values()) for codes in chosen.values()))].ravel().tolist()
        dataset = {"dimension": dimension, "source": "Statistics Denmark", "value": values}
        return 200, json.dumps({"dataset": dataset}).replace("NaN", "null").encode()


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        owner, request = self.server.owner, json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        owner.requests.append((self.path, request))
        if self.path == "/v1/tableinfo":
            self.answer(*owner.tableinfo(request["table"]))
        elif not self._fault():
            self.answer(*owner.data(request["table"], **{one["code"]: one["values"] for one in request["variables"]}))

    def do_GET(self):
        owner, path = self.server.owner, self.path.partition("?")[0]
        owner.requests.append((self.path, dict(self.headers)))
        if self._fault():
            return
        if path not in owner.files:
            self.answer(404, b"")
            return
        mark = f'"{hashlib.sha256(owner.files[path]).hexdigest()}"'
        if mark == self.headers["If-None-Match" if owner.validator == "ETag" else "If-Modified-Since"]:
            self.answer(304, b"")
        else:
            self.answer(200, owner.files[path], {owner.validator: mark} if owner.validator else {})

    def _fault(self):
        fault = self.server.owner.faults.pop(0) if self.server.owner.faults else None
        if fault:
            fault(self) if callable(fault) else self.answer(*fault)
        return bool(fault)

    def answer(self, status, body, headers=None):
        self.server.owner.statuses.append(status)
        self.send_response(status)
        for name, value in ({"Content-Length": len(body)} | (headers or {})).items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setattr("adambank.databank.fetching.web.FIRST_PAUSE", 0)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    started = Server()
    yield started
    started.close()
