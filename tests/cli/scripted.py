"""A name server on loopback that does what a test tells it, right or wrong."""

import collections
import contextlib
import heapq
import selectors
import socket
import struct
import threading
import time
from dataclasses import dataclass

from servers import bind_pair, wire_name

A, NS, CNAME, PTR, NSAP, NSAP_PTR, AAAA, DNAME = 1, 2, 5, 12, 22, 23, 28, 39
FORMERR, SERVFAIL, NXDOMAIN, NOTIMP, REFUSED, NOTAUTH = 1, 2, 3, 4, 5, 9
HANG_UP = b""


def record(owner, kind, data, record_class=1):
    owner = wire_name(owner) if isinstance(owner, str) else owner
    data = wire_name(data) if isinstance(data, str) else data
    return owner + struct.pack(">HHIH", kind, record_class, 60, len(data)) + data


def nsap(owner, address):
    return record(owner, NSAP, bytes.fromhex(address.replace(".", "")))


@dataclass
class Query:
    name: str
    kind: int
    tcp: bool
    edns: bool
    count: int  # 1 the first time that this question comes
    ident: bytes
    question: bytes
    source: int  # the client's port

    def bare(self, rcode):
        """A header alone."""
        return self.ident + struct.pack(">5H", 0x8100 | rcode, 0, 0, 0, 0)

    def reply(self, *answers, rcode=0, additional=(), truncated=False, authoritative=True):
        flags = 0x8000 | authoritative << 10 | truncated << 9 | rcode
        header = self.ident + struct.pack(">5H", flags, 1, len(answers), 0, len(additional))
        return header + self.question + b"".join((*answers, *additional))


def _bind_at(host, port):
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    udp, tcp = socket.socket(family, socket.SOCK_DGRAM), socket.socket(family)
    udp.bind((host, port))
    return udp, tcp


class ScriptedServer:
    """`script(query)` returns a reply, None for silence, or a list of (delay, reply).

    With an `address` of (host, port) it listens there, and only for UDP.
    """

    def __init__(self, script, tcp=True, address=None):
        self.script = script
        self.queries = []
        self.most_waiting = 0
        self.connections = 0
        self._counts = collections.Counter()
        self._due = []
        self._sockets = selectors.DefaultSelector()
        self._running = True
        self._udp, listener = bind_pair() if address is None else _bind_at(*address)
        self._udp.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 20)
        self.port = self._udp.getsockname()[1]
        self.operand = f"@127.0.0.1:{self.port}"
        self._sockets.register(self._udp, selectors.EVENT_READ, self._read_udp)
        if tcp and address is None:
            listener.listen(128)
            self._sockets.register(listener, selectors.EVENT_READ, self._accept)
        else:
            listener.close()
        self._thread = threading.Thread(target=self._run)

    def __enter__(self):
        self._thread.start()
        return self

    def __exit__(self, *_):
        self._running = False
        self._thread.join()
        for key in list(self._sockets.get_map().values()):
            key.fileobj.close()
        self._sockets.close()

    def _run(self):
        while self._running:
            for key, _ in self._sockets.select(0.002):
                key.data(key.fileobj)
            while self._due and self._due[0][0] <= time.monotonic():
                _, _, send, reply = heapq.heappop(self._due)
                with contextlib.suppress(OSError):
                    send(reply)

    def _read_udp(self, udp):
        message, peer = udp.recvfrom(4096)
        self._take(message, False, peer[1], lambda reply: udp.sendto(reply, peer))

    def _accept(self, listener):
        self.connections += 1
        self._sockets.register(listener.accept()[0], selectors.EVENT_READ, self._read_tcp)

    def _read_tcp(self, connection):
        def send(reply):
            if reply == HANG_UP:
                connection.shutdown(socket.SHUT_RDWR)
            else:
                connection.sendall(struct.pack(">H", len(reply)) + reply)

        try:
            (size,) = struct.unpack(">H", connection.recv(2, socket.MSG_WAITALL))
            message = connection.recv(size, socket.MSG_WAITALL)
            source = connection.getpeername()[1]
        except (OSError, struct.error):
            self._sockets.unregister(connection)
            connection.close()
        else:
            self._take(message, True, source, send)

    def _take(self, message, tcp, source, send):
        labels, at = [], 12
        while message[at]:
            labels.append(message[at + 1 : at + 1 + message[at]].decode("latin-1"))
            at += 1 + message[at]
        key = ".".join(labels).lower(), struct.unpack_from(">H", message, at + 1)[0]
        self._counts[key] += 1
        question = message[12 : at + 5]
        query = Query(*key, tcp, message[11] > 0, self._counts[key], message[:2], question, source)
        self.queries.append(query)
        replies = self.script(query) or []
        for order, (delay, reply) in enumerate(
            replies if isinstance(replies, list) else [(0, replies)]
        ):
            heapq.heappush(
                self._due, (time.monotonic() + delay, (len(self.queries), order), send, reply)
            )
        self.most_waiting = max(self.most_waiting, len(self._due))


def number_in(query):
    """For the names h0.test, h1.test and so on."""
    return int(query.name.partition(".")[0][1:])
