"""A small StatBank on loopback, with replies in the shape of the saved ones."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class StatBank:
    """`faults` are answers to the next requests for data: a status and a body, or a function of the handler."""

    def __init__(self):
        self.updated = "2025-03-25T08:00:00"
        self.figures = {"B1GQK": {"2019": 10.5, "2020": 11.0}, "P7K": {"2019": 4.0, "2020": None}}
        self.labels = {"B1GQK": "B.1*g Gross domestic product", "P7K": "P.7 Imports"}
        self.cell_limit, self.info = 1_000_000, None
        self.faults, self.requests = [], []
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.statbank = self
        self.url = f"http://127.0.0.1:{self._server.server_port}/v1"
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()

    @property
    def periods(self):
        return list(next(iter(self.figures.values())))

    def tableinfo(self):
        variables = [
            {"id": "TRANSAKT", "elimination": False, "time": False, "values": [{"id": code} for code in self.figures]},
            {"id": "Tid", "elimination": False, "time": True, "values": [{"id": code} for code in self.periods]},
        ]
        return 200, self.info or json.dumps({"id": "NAN1", "updated": self.updated, "variables": variables}).encode()

    def data(self, codes=("*",), periods=None):
        codes, periods = list(self.figures if "*" in codes else codes), periods or self.periods
        if len(codes) * len(periods) > self.cell_limit:
            return 400, b'{"errorTypeCode":"REQUEST-LIMIT","message":"Too many"}'
        dimension = {
            "TRANSAKT": {"category": {"index": {code: n for n, code in enumerate(codes)}, "label": self.labels}},
            "ContentsCode": {
                "category": {"index": {"NAN1": 0}, "label": {"NAN1": "Accounts"}, "unit": {"NAN1": {"base": "bn"}}}
            },
            "Tid": {"category": {"index": {code: n for n, code in enumerate(periods)}}},
            "id": ["TRANSAKT", "ContentsCode", "Tid"],
            "size": [len(codes), 1, len(periods)],
            "role": {"metric": ["ContentsCode"], "time": ["Tid"]},
        }
        values = [self.figures[code][period] for code in codes for period in periods]
        return 200, json.dumps({"dataset": {"dimension": dimension, "value": values}}).encode()


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        statbank, request = self.server.statbank, json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        statbank.requests.append((self.path, request))
        if self.path == "/v1/tableinfo":
            self.answer(*statbank.tableinfo())
        elif not statbank.faults:
            self.answer(*statbank.data(next(v["values"] for v in request["variables"] if v["code"] == "TRANSAKT")))
        elif callable(fault := statbank.faults.pop(0)):
            fault(self)
        else:
            self.answer(*fault)

    def answer(self, status, body, length=None):
        self.send_response(status)
        self.send_header("Content-Length", str(length or len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass
