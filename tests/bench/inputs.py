"""Seeded inputs, and the right outputs for them, made without the tools."""

import random
from dataclasses import dataclass

GOSIP = "47000580005a00000000"
SOA = "@ SOA ns.example.org. hostmaster.example.org. 1 7200 900 1209600 300\n@ NS ns.example.org.\n"


@dataclass
class Hosts:
    bare: list[str]
    dotted: list[str]
    names: list[str]


def cut(digits: str, widths: tuple[int, ...]) -> str:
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
            hosts.dotted.append(cut(digits, (2, 4, 2, 6, 4, 4, 4, 12, 2)))
        else:
            digits = f"49{rng.randrange(4096):04x}{system_id:012x}00"
            hosts.dotted.append(cut(digits, (2, 4, 4, 4, 4, 2)))
        hosts.bare.append(digits)
    return hosts


def lines(items: list[str]) -> str:
    return "\n".join(items) + "\n"


def reverse_names(hosts: Hosts) -> list[str]:
    return [".".join(digits[::-1]) + ".NSAP.INT." for digits in hosts.bare]


def table(hosts: Hosts, count: int) -> str:
    return lines([f"{a}\t{name}" for a, name in zip(hosts.dotted[:count], hosts.names)])


def zone(hosts: Hosts, count: int) -> str:
    """An NSAP and an A record for each host."""
    records = [
        f"h{n} IN NSAP 0x{address}\n IN A 10.{n >> 16}.{n >> 8 & 255}.{n & 255}"
        for n, address in enumerate(hosts.dotted[:count])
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
