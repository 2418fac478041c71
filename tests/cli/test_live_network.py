r"""From real routers to a served zone and back.

    access1 --- core1 --- core2      area 49.0001; access1 runs level 1 only
                    \       /
                      edge1          area 49.0002
"""

import json
import re
import time

import frr
from harness import ToolTest

ROUTERS = {
    "access1": ("49.0001.1920.0000.2001.00", "level-1"),
    "core1": ("49.0001.1920.0000.2002.00", "level-1-2"),
    "core2": ("49.0001.1920.0000.2003.00", "level-1-2"),
    "edge1": ("49.0002.1920.0000.2004.00", "level-2-only"),
}
NETS = {name: net for name, (net, _) in ROUTERS.items()}
NAMES = {net[8:22]: name for name, net in NETS.items()}  # by system ID
# A system ID, and any numbers of a circuit and a fragment after it.
SYSTEM_ID = re.compile(r"(1920\.0000\.200\d)(?:[.-][0-9a-f]{2})*")
LINKS = [("access1", "core1"), ("core1", "core2"), ("core1", "edge1"), ("core2", "edge1")]


def hosts(domain=""):
    return "".join(f"{net}\t{name}{domain}\n" for name, net in NETS.items())


def annotated(text, domain=""):
    return SYSTEM_ID.sub(lambda found: f"{found[0]} ({NAMES[found[1]]}{domain})", text)


class LiveNetwork(ToolTest):
    def test_from_routers_to_the_dns_and_back(self):
        if obstacle := frr.obstacle():
            self.skipTest(obstacle)
        self.start_routers()
        self.show_output_and_configurations_agree()
        self.the_hosts_are_served()
        self.live_output_gets_names()
        self.planted_faults_are_reported()

    def start_routers(self):
        self.routers = {name: self.stack.enter_context(frr.router(name)) for name in ROUTERS}
        for number, (name, (net, level)) in enumerate(ROUTERS.items(), 1):
            self.routers[name].configure(
                *("router isis lab", "lsp-gen-interval 1", f"is-type {level}", f"net {net}"),
                *("interface lo", f"ip address 192.0.2.{number}/32"),
            )
        for number, (a, b) in enumerate(LINKS):
            self.routers[a].join(self.routers[b])
            for end, (here, there) in enumerate([(a, b), (b, a)]):
                self.routers[here].configure(
                    f"interface to-{there}",
                    f"ip address 198.51.100.{2 * number + end}/31",
                    "ip router isis lab",
                    "isis network point-to-point",
                    "isis hello-interval 1",
                )

        def is_settled():
            database = self.routers["core1"].ask("show isis database detail")
            return all(f"Hostname: {name}\n" in database for name in ROUTERS) and all(
                f"Reachability: {system_id}.00" in database for system_id in NAMES
            )

        self.wait_until(is_settled)

    def wait_until(self, condition):
        give_up = time.monotonic() + frr.PATIENCE
        while not condition():
            self.assertLess(time.monotonic(), give_up, f"never true: {condition.__name__}")
            time.sleep(0.2)

    def save_configurations(self):
        for name, router in self.routers.items():
            self.write(f"live/{name}/frr.conf", router.ask("show running-config"))

    def serve_zones(self):
        zones = {"lab.test": self.home / "forward", "9.4.nsap.int": self.home / "reverse"}
        return self.serve("bind", zones)

    def show_output_and_configurations_agree(self):
        commands = ("show isis hostname", "show isis neighbor", "show isis database detail")
        self.write("session", self.routers["core1"].session(*commands))
        self.save_configurations()
        self.expect("nsapzone hosts session | sort", hosts())
        self.expect("nsapzone hosts live", hosts())

    def the_hosts_are_served(self):
        flags = "--domain lab.test --ns ns.example.org"
        self.expect(f"nsapzone forward {flags} -o forward session")
        self.expect(f"nsapzone reverse {flags} --origin 49 -o reverse live")
        self.expect("nsapzone check --all --strict live session forward reverse")
        self.server = self.serve_zones()
        self.expect(f"nsapzone hosts live | nsaplookup {self.server} --verify", hosts(".lab.test"))

    def live_output_gets_names(self):
        core1 = self.routers["core1"]
        database = core1.ask("show isis database detail")
        self.assertEqual(set(SYSTEM_ID.findall(database)), set(NAMES))
        capture = ""

        def both_ends_were_heard():
            nonlocal capture
            capture += core1.run(*"tcpdump -n -c 4 -i to-edge1 isis".split())
            return {NAMES[each] for each in SYSTEM_ID.findall(capture)} >= {"core1", "edge1"}

        self.wait_until(both_ends_were_heard)
        for text in (database, capture):
            self.expect("nsaplookup --annotate --hosts live", annotated(text), stdin=text)
            self.expect(
                f"nsaplookup --annotate {self.server} --area 49.0001 --area 49.0002",
                annotated(text, ".lab.test"),
                stdin=text,
            )

    def planted_faults_are_reported(self):
        for name, net in (
            ("edge1", "49.0002.1920.0000.2003.00"),  # the system ID of core2
            ("access1", "49.0010.1920.0000.2001.00"),
        ):
            self.routers[name].configure("router isis lab", f"no net {NETS[name]}", f"net {net}")
        self.save_configurations()
        self.write("reverse", self.read("reverse").replace("core1.lab", "core2.lab"))

        out = self.expect("nsapzone check --all --json live forward reverse", None, status=1)
        found = {(each["file"], each["code"]) for each in map(json.loads, out.splitlines())}
        self.assertIn(("live/edge1/frr.conf", "duplicate-system-id"), found)
        self.assertIn(("live/access1/frr.conf", "lone-area"), found)
        self.assertIn(("reverse", "stale-ptr"), found)
        self.assertEqual([each for each in found if "core" in each[0]], [])
        self.refuse(
            f"nsapzone hosts live/core1 | nsaplookup {self.serve_zones()} --verify",
            "core2.lab.test",
        )
