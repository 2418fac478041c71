"""Seeded inputs, and the right outputs for them, made without the tools."""

import json
import random
from dataclasses import dataclass

GOSIP = "47000580005a00000000"
SOA = "@ SOA ns.example.org. hostmaster.example.org. 1 7200 900 1209600 300\n@ NS ns.example.org.\n"
REVERSE_HEAD = "$ORIGIN NSAP.INT.\n$TTL 3600\n" + SOA
SITES = ("london", "paris", "oslo", "madrid", "vienna", "lisbon", "prague", "dublin")
MODELS = ("PC_486", "Sun 4/75", "cisco 7513")


@dataclass
class Hosts:
    bare: list[str]
    dotted: list[str]
    names: list[str]

    def first(self, count: int) -> "Hosts":
        return Hosts(self.bare[:count], self.dotted[:count], self.names[:count])

    def by_address(self) -> "Hosts":
        order = sorted(range(len(self.bare)), key=self.bare.__getitem__)
        return Hosts(*([part[n] for n in order] for part in (self.bare, self.dotted, self.names)))


def dotted_in_groups(digits: str, widths: tuple[int, ...]) -> str:
    groups = []
    for width in widths:
        groups.append(digits[:width])
        digits = digits[width:]
    return ".".join(groups)


def make_hosts(count: int) -> Hosts:
    """Half 20-octet GOSIP addresses and half 10-octet NETs, in no order."""
    rng = random.Random(1637)
    hosts = Hosts([], [], [f"h{number}.bench.example" for number in range(count)])
    for system_id in rng.sample(range(1 << 48), count):
        if rng.random() < 0.5:
            digits = f"{GOSIP}{rng.randrange(256):02x}{rng.randrange(4096):04x}{system_id:012x}00"
            hosts.dotted.append(dotted_in_groups(digits, (2, 4, 2, 6, 4, 4, 4, 12, 2)))
        else:
            digits = f"49{rng.randrange(4096):04x}{system_id:012x}00"
            hosts.dotted.append(dotted_in_groups(digits, (2, 4, 4, 4, 4, 2)))
        hosts.bare.append(digits)
    return hosts


def lines(items: list[str]) -> str:
    return "\n".join(items) + "\n"


def reverse_names(hosts: Hosts) -> list[str]:
    return [".".join(digits[::-1]) + ".NSAP.INT." for digits in hosts.bare]


def table(hosts: Hosts) -> str:
    return lines([f"{a}\t{name}" for a, name in zip(hosts.dotted, hosts.names)])


def refreshed_table(hosts: Hosts, names: list[str], source: str) -> str:
    in_order = sorted(zip(hosts.bare, hosts.dotted, names))
    rows = [f"{address}\t{name}\t./{source}" for _, address, name in in_order]
    return lines(["# nsapzone format 1 hosts", "NSAP\tname\tsource", *rows])


def zone(hosts: Hosts) -> str:
    """An NSAP and an A record for each host."""
    records = [
        f"h{n} IN NSAP 0x{address}\n IN A 10.{n >> 16}.{n >> 8 & 255}.{n & 255}"
        for n, address in enumerate(hosts.dotted)
    ]
    return "$ORIGIN bench.example.\n$TTL 3600\n" + SOA + lines(records)


def pointers(hosts: Hosts) -> str:
    """The end of the reverse zone."""
    return lines(
        [
            f"{'.'.join(digits[::-1])}\t3600\tIN\tPTR\t{name}."
            for digits, name in sorted(zip(hosts.bare, hosts.names))
        ]
    )


def spreadsheet(hosts: Hosts) -> str:
    """`id,name,site,net,notes`, the notes quoted with a comma inside."""
    rng = random.Random(1348)
    return "id,name,site,net,notes\n" + lines(
        [
            f'{n + 1},{name},{rng.choice(SITES)},{address},"rack {rng.randrange(40)}, row {n % 9}"'
            for n, (name, address) in enumerate(zip(hosts.names, hosts.dotted))
        ]
    )


def wide_spreadsheet(hosts: Hosts, width: int) -> str:
    """The name comes first and the address last."""
    others = range(width - 2)
    rows = [["hostname", *(f"port{n}" for n in others), "net"]]
    for name, address in zip(hosts.names, hosts.dotted):
        rows.append([name, *(("up", "down", "")[n % 3] for n in others), address])
    return lines([",".join(row) for row in rows])


def inventory(hosts: Hosts) -> str:
    """As a web API gives it, all on one line."""
    results = [
        {"id": n, "name": name, "site": {"name": SITES[n % 8]}, "custom_fields": {"isis_net": net}}
        for n, (name, net) in enumerate(zip(hosts.names, hosts.dotted))
    ]
    return json.dumps({"count": len(results), "results": results})


def full_zone(hosts: Hosts) -> str:
    """For each host an NSAP record with a comment, A, HINFO, MX with a TTL, and an alias."""
    rng = random.Random(1706)
    records = [
        f"h{n}\tIN\tNSAP\t0x{address}\t; {rng.choice(SITES)}, rack {rng.randrange(40)}\n"
        f"\tIN\tA\t10.{n >> 16}.{n >> 8 & 255}.{n & 255}\n"
        f'\tIN\tHINFO\t"{rng.choice(MODELS)}" "UNIX"\n'
        f"\t7200\tIN\tMX\t10 mail{n % 4}.example.org.\n"
        f"www{n}\tIN\tCNAME\th{n}"
        for n, address in enumerate(hosts.dotted)
    ]
    return "$ORIGIN bench.example.\n$TTL 3600\n" + SOA + lines(records)


def make_routers(count: int) -> Hosts:
    """Ten-octet NETs in a few areas, under short names."""
    rng = random.Random(10589)
    bare = [f"49{rng.randrange(1, 20):04x}{n:012x}00" for n in rng.sample(range(1 << 48), count)]
    dotted = [dotted_in_groups(digits, (2, 4, 4, 4, 4, 2)) for digits in bare]
    return Hosts(bare, dotted, [f"{rng.choice(SITES)}-r{n}" for n in range(count)])


def database(routers: Hosts, count: int, named: bool = False) -> str:
    """One NET, then `show isis database detail` with an ID in every other line.

    With `named`, it is annotated.
    """
    rng = random.Random(1195)
    ids = [(net[8:22], f" ({name})" * named) for net, name in zip(routers.dotted, routers.names)]
    out = [f"  Net: {routers.dotted[0]}" + ids[0][1]]
    while len(out) < count:
        system_id, name = rng.choice(ids)
        out += [
            f"{system_id}.00-00{name}      {rng.randrange(90, 1400):4}   "
            f"0x{rng.randrange(1 << 16):08x}  0x{rng.randrange(1 << 16):04x}    1179    0/0/0",
            "  Protocols Supported: IPv4, IPv6",
        ]
        for system_id, name in rng.choices(ids, k=rng.randrange(2, 9)):
            out += [
                f"  Extended Reachability: {system_id}.00{name} (Metric: 10)",
                f"  Extended IP Reachability: 10.{rng.randrange(256)}.{rng.randrange(256)}.0/31"
                " (Metric: 10)",
            ]
    return lines(out[:count])


def session(routers: Hosts) -> str:
    """`show isis hostname` and `show isis database detail`, as FRR prints them."""
    ids = [net[8:22] for net in routers.dotted]
    out = ["r0# show isis hostname", "Level  System ID      Dynamic Hostname"]
    out += [f"2      {system_id} {name}" for system_id, name in zip(ids, routers.names)]
    out += ["r0# show isis database detail", "IS-IS Level-2 link-state database:"]
    for n, (name, net) in enumerate(zip(routers.names, routers.dotted)):
        out += [
            f"{name}.00-00    100   0x00000003  0x1234    1100    0/0/0",
            f"  Area Address: {net[:7]}",
            f"  Hostname: {name}",
            f"  Extended Reachability: {ids[n - 1]}.00 (Metric: 10)",
            "",
        ]
    return lines(out)
