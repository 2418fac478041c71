"""Known hosts, in a file or on a scripted server, for the tests of nsaplookup."""

from harness import ToolTest, net, reverse_name
from scripted import CNAME, NSAP_PTR, NXDOMAIN, PTR, REFUSED, SERVFAIL
from scripted import ScriptedServer, nsap, record

SHOW = "Level  System ID      Dynamic Hostname\n"


class KnownInFiles(ToolTest):
    def setUp(self):
        super().setUp()
        del self.environment["NSAP_SERVER"]
        self.environment["NSAP_HOSTS"] = "known"
        self.write(
            "known",
            f"{net(1)} r1.a.test gw.a.test\n{net(2, '0002')} r2.a.test\n"
            "49.0001.dead.beef.cafe.00 r3.a.test\n",
        )


class KnownInTheDns(ToolTest):
    def setUp(self):
        super().setUp()
        self.server = self.stack.enter_context(ScriptedServer(self.answer))
        self.environment["NSAP_SERVER"] = self.server.operand

    @staticmethod
    def answer(query):
        name = query.name.lower()
        host = nsap("r1.a.test", net(1))
        if name in (reverse_name(net(1)), reverse_name(net(1), "a.test")):
            return query.reply(record(name, PTR, "r1.a.test"))
        if name == reverse_name(net(7), "nsap") and query.kind == NSAP_PTR:
            return query.reply(record(name, NSAP_PTR, "old.a.test"))
        if name == "r1.a.test":
            return query.reply(host)
        if name == "gw.a.test":
            return query.reply(record(name, CNAME, "r1.a.test"), host)
        if name in ("r2.a.test", "r1", "top"):
            return query.reply(nsap(name, net(2)))
        if name == "sick.a.test":
            return query.reply(rcode=SERVFAIL)
        return query.reply(rcode=NXDOMAIN if name.endswith((".test", "9.4.nsap.int")) else REFUSED)

    def asked(self):
        return [query.name for query in self.server.queries]
