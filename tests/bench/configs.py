"""Seeded router configurations in the shapes that vendors save.

Each shape is mostly interfaces, with IS-IS, BGP and policy after them, as public ones are.
"""

import random
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

# A block is a pair of its first line and its contents. Anything else is a line.
Tree = list
SITES = ("london", "paris", "oslo", "madrid", "vienna", "lisbon", "prague", "dublin")


class Values:
    """What differs from one router, or one interface, to the next."""

    def __init__(self, name: str, net: str):
        self.name, self.net = name, net
        self.rng = random.Random(net)
        digits = net.replace(".", "")
        area = digits[2:-14]
        self.area = ".".join([digits[:2], *(area[at:][:4] for at in range(0, len(area), 4))])
        self.system_id = ".".join((digits[-14:-10], digits[-10:-6], digits[-6:-2]))

    def ipv4(self) -> str:
        return f"10.{self.rng.randrange(256)}.{self.rng.randrange(256)}.{self.rng.randrange(256)}"

    def ipv6(self) -> str:
        return f"2001:db8:{self.rng.randrange(1 << 16):x}::{self.rng.randrange(1, 3)}"

    def description(self) -> str:
        return f"to {self.rng.choice(SITES)}-r{self.rng.randrange(5000)}"

    def some(self, *items) -> Tree:
        """Leaves items out at random, so that the lines do not repeat in a fixed pattern."""
        return [item for item in items if self.rng.random() < 0.65]


def indented(tree: Tree, step: str, closer: str, margin: str = "") -> list[str]:
    out = []
    for item in tree:
        if isinstance(item, str):
            out.append(margin + item)
        else:
            out += [margin + item[0], *indented(item[1], step, closer, margin + step)]
            out.append(margin + closer)
    return out


def braces(tree: Tree, end: str, margin: str = "") -> list[str]:
    out = []
    for item in tree:
        if isinstance(item, str):
            out.append(margin + item + end)
        else:
            out += [f"{margin}{item[0]} {{", *braces(item[1], end, margin + "    "), margin + "}"]
    return out


def commands(tree: Tree, path: str) -> list[str]:
    out = []
    for item in tree:
        if isinstance(item, str):
            out.append(f"{path} {item}")
        else:
            out += commands(item[1], f"{path} {item[0]}")
    return out


def ios(v: Values, ports: range) -> Tree:
    tree = ["version 15.6", "no service pad", f"hostname {v.name}", "no aaa new-model", "ip cef"]
    for port in ports:
        body = v.some(
            f"description {v.description()}",
            f"ip address {v.ipv4()} 255.255.255.254",
            "no ip redirects",
            "ip router isis core",
            "negotiation auto",
            f"ipv6 address {v.ipv6()}/127",
            "no mop enabled",
            "isis network point-to-point",
        )
        tree.append((f"interface GigabitEthernet{port // 48}/{port % 48}", body))
    tree.append(("router isis core", [f"net {v.net}", "is-type level-2-only", "metric-style wide"]))
    tree.append(("router bgp 64500", [f"neighbor {v.ipv4()} remote-as 64500" for _ in ports]))
    return tree + [f"ip prefix-list IN seq {n + 1} permit {v.ipv4()}/32" for n in ports]


def eos(v: Values, ports: range) -> Tree:
    tree = ["no aaa root", f"hostname {v.name}", "spanning-tree mode mstp"]
    for port in ports:
        body = v.some(
            f"description {v.description()}",
            "no shutdown",
            "mtu 9214",
            "no switchport",
            f"ip address {v.ipv4()}/31",
            "isis enable CORE",
            "isis circuit-type level-2",
            "isis network point-to-point",
        )
        tree.append((f"interface Ethernet{port + 1}", body))
    family = ("address-family ipv4 unicast", ["maximum-paths 4"])
    tree.append(("router isis CORE", [f"net {v.net}", f"router-id ipv4 {v.ipv4()}", family]))
    return tree + [("router bgp 64500", [f"neighbor {v.ipv4()} peer group SPINE" for _ in ports])]


def xr(v: Values, ports: range) -> Tree:
    tree = ["!! IOS XR Configuration 7.9.2", f"hostname {v.name}", ("username ops", ["group ops"])]
    isis = ["is-type level-2-only", f"net {v.net}"]
    for port in ports:
        interface = f"interface TenGigE0/0/{port // 48}/{port % 48}"
        body = v.some(
            f"description {v.description()}",
            "mtu 9216",
            f"ipv4 address {v.ipv4()} 255.255.255.254",
            f"ipv6 address {v.ipv6()}/127",
            "load-interval 30",
        )
        tree.append((interface, body))
        family = ("address-family ipv4 unicast", v.some("fast-reroute per-prefix", "metric 10"))
        isis += v.some((interface, ["point-to-point", family]))
    peers = [(f"neighbor {v.ipv4()}", ["use neighbor-group CORE"]) for _ in ports[::4]]
    return tree + [("router isis core", isis), ("router bgp 64500", peers)]


def junos(v: Values, ports: range) -> Tree:
    interfaces, isis = [], ["level 1 disable"]
    for port in ports:
        name = f"ge-0/{port // 48}/{port % 48}"
        unit = [
            ("family inet", [f"address {v.ipv4()}/31"]),
            *v.some("family iso", ("family inet6", [f"address {v.ipv6()}/127"]), "family mpls"),
        ]
        settings = v.some(f'description "{v.description()}"', "mtu 9192")
        interfaces.append((name, [*settings, ("unit 0", unit)]))
        isis += v.some((f"interface {name}.0", ["point-to-point"]))
    interfaces.append(("lo0", [("unit 0", [("family iso", [f"address {v.net}"])])]))
    bgp = [("group core", ["type internal", *(f"neighbor {v.ipv4()}" for _ in ports[::2])])]
    return [
        "version 21.4R3",
        ("system", [f"host-name {v.name}", ("services", ["ssh"])]),
        ("interfaces", interfaces),
        ("protocols", [("bgp", bgp), ("isis", isis)]),
    ]


def sros(v: Values, ports: range, classic: bool) -> Tree:
    enable = "no shutdown" if classic else "admin-state enable"
    area = f"area-id {v.area}" if classic else f"area-address [{v.area}]"
    cards, interfaces, isis = [], [], [enable, f"system-id {v.system_id}", area]
    for port in ports:
        name, connector = f'interface "link-{port}"', f"port 1/{port // 48 + 1}/{port % 48 + 1}"
        body = v.some(f'description "{v.description()}"', ("ethernet", ["mtu 9212"]))
        cards.append((connector, [enable, *body]))
        address = ("ipv4", [("primary", [f"address {v.ipv4()}", "prefix-length 31"])])
        interfaces.append((name, [connector, f"address {v.ipv4()}/31" if classic else address]))
        isis += v.some((name, ["interface-type point-to-point", enable]))
    system = ("system", [f'name "{v.name}"'])
    rest = [*cards, ('router "Base"', [*interfaces, ("isis 0", isis)])]
    return [("configure", [system, *rest] if classic else [*rest, system])]


@dataclass
class Shape:
    lines_per_port: float
    write: Callable[[Values, range], list[str]]
    keywords: str  # a pattern for grep -E that finds the name and the NET


SET_KEYWORDS = "^set (system host-name|interfaces lo0 unit 0 family iso address) "
SHAPES = {
    "IOS": Shape(9.2, lambda v, p: indented(ios(v, p), " ", "!"), "^ *(hostname|net) "),
    "IOS XR": Shape(10.1, lambda v, p: indented(xr(v, p), " ", "!"), "^ *(hostname|net) "),
    "EOS": Shape(8.2, lambda v, p: indented(eos(v, p), "   ", "!"), "^ *(hostname|net) "),
    "Junos": Shape(14, lambda v, p: braces(junos(v, p), ";"), "^ *(host-name|address) "),
    "Junos set": Shape(5.4, lambda v, p: commands(junos(v, p), "set"), SET_KEYWORDS),
    "SR OS classic": Shape(
        12.2,
        lambda v, p: indented(sros(v, p, True), "    ", "exit"),
        "^ *(name|area-id|system-id) ",
    ),
    "SR OS MD-CLI": Shape(
        17.2, lambda v, p: braces(sros(v, p, False), ""), "^ *(name|area-address|system-id) "
    ),
}


def configuration(shape: str, name: str, net: str, length: int) -> str:
    """It has about `length` lines."""
    ports = range(int(length / SHAPES[shape].lines_per_port))
    return "\n".join(SHAPES[shape].write(Values(name, net), ports)) + "\n"


def write_configurations(folder: Path, shape: str, names: list[str], nets: list[str], length: int):
    """The order of the files' names is that of the routers."""
    folder.mkdir()
    for number, (name, net) in enumerate(zip(names, nets)):
        (folder / f"{number:06}.cfg").write_text(configuration(shape, name, net, length))
