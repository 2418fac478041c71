"""One router's settings give the same hosts in braces, in flat commands and in JSON.

A configuration is a list of paths. A step of a path is a keyword, or an Entry of a list.
"""

import json
import random
from collections import namedtuple

from harness import ToolTest, net

# JSON keeps the entry in a list under `keys`, with its name under `name_key`.
Entry = namedtuple("Entry", "word name keys name_key")
Leaf = namedtuple("Leaf", "word value is_list", defaults=[False])


def entry(word, name, name_key="name"):
    return Entry(word, name, (word,), name_key)


def words_of(step):
    if isinstance(step, str):
        return step
    return f"{step.word} {step[1]}"


def as_commands(paths, verb):
    return "".join(f"{verb} {' '.join(map(words_of, path))}\n" for path in paths)


def as_braces(paths, end, indent=""):
    blocks, text = {}, ""
    for step, *rest in paths:
        if rest:
            blocks.setdefault(words_of(step), []).append(rest)
        else:
            text += f"{indent}{words_of(step)}{end}\n"
    for words, inner in blocks.items():
        text += f"{indent}{words} {{\n{as_braces(inner, end, indent + '    ')}{indent}}}\n"
    return text


def as_json(paths, top):
    root = {}
    for path in paths:
        node = root
        for step in path:
            if isinstance(step, str):
                node = node.setdefault(step, {})
            elif isinstance(step, Entry):
                for key in step.keys[:-1]:
                    node = node.setdefault(key, {})
                items = node.setdefault(step.keys[-1], [])
                if not any(item[step.name_key] == step.name for item in items):
                    items.append({step.name_key: step.name})
                node = next(item for item in items if item[step.name_key] == step.name)
            elif step.is_list:
                node.setdefault(step.word, []).append(step.value)
            else:
                node[step.word] = step.value
    return json.dumps({top: root}, indent=1)


LOOPBACK = [Entry("interfaces", "lo0", ("interfaces", "interface"), "name"), entry("unit", 0)]


def junos_router(rng):
    """Returns the paths, and the hosts that Juniper's rules of inheritance make of them."""
    groups = rng.sample(["re0", "node0", "location", "isis", "bgp", "description"], 4)
    applied = rng.sample(groups, rng.randint(1, 3))
    paths = [
        [Leaf("apply-groups", "${node}" if group == "node0" else group, True)] for group in applied
    ]
    in_force = list(applied)
    if rng.random() < 0.5:
        nested = next(group for group in groups if group not in applied)
        paths.append([entry("groups", applied[0]), Leaf("apply-groups", nested, True)])
        in_force.append(nested)
    excepted = rng.choice([None, None, *in_force])
    if excepted:
        paths.append([*LOOPBACK, Leaf("apply-groups-except", excepted, True)])

    named = {applied[-1], *rng.sample(groups, 2)} - set(in_force[len(applied) :])
    name = next(f"fw-{group}" for group in applied if group in named)
    if rng.random() < 0.3:
        name = "own"
        paths.append(["system", Leaf("host-name", name)])
    nets = [net(1, "0099")]
    paths.append([*LOOPBACK, "family", "iso", entry("address", nets[0])])
    for number, group in enumerate(groups):
        address = net(1, f"000{number}")
        paths.append(
            [entry("groups", group), *LOOPBACK, "family", "iso", entry("address", address)]
        )
        if group in named:
            paths.append([entry("groups", group), "system", Leaf("host-name", f"fw-{group}")])
        if group in in_force and group != excepted:
            nets.append(address)
    return paths, [f"{address}\t{name}" for address in nets]


def sr_os_router(rng):
    """Returns the paths, and the hosts that Nokia's order of defaults makes of them."""
    base = entry("router", "Base", "router-name")
    owner = rng.choice([[base], ["service", entry("vprn", "blue", "service-name")]])
    instance = [*owner, entry("isis", 0, "isis-instance")]
    system = [base, entry("interface", "system", "interface-name"), "ipv4", "primary"]
    paths = [
        [*system, Leaf("address", "192.0.2.4")],
        [*instance, Leaf("area-address", "49.0001", True)],
    ]
    system_id = "1920.0000.2004"
    if base not in owner:
        paths.append([base, Leaf("router-id", "192.0.2.9")])
    for where, word, value, unset, made in (
        (owner, "router-id", "192.0.2.3", "0.0.0.0", "1920.0000.2003"),
        (instance, "router-id", "192.0.2.2", "0.0.0.0", "1920.0000.2002"),
        (instance, "system-id", "0100.0000.0001", "0000.0000.0000", "0100.0000.0001"),
    ):
        if given := rng.choice([value, unset, None]):
            paths.append([*where, Leaf(word, given)])
        system_id = made if given == value else system_id
    paths.append(["system", Leaf("name", "pe1")])
    return paths, [f"49.0001.{system_id}.00\tpe1"]


class Syntaxes(ToolTest):
    def check(self, texts, hosts):
        for text in texts:
            with self.subTest(text):
                listed = self.expect("nsapzone hosts --strict", None, stdin=text)
                self.assertEqual(sorted(listed.splitlines()), sorted(hosts))

    def test_junos(self):
        for seed in range(40):
            paths, hosts = junos_router(random.Random(seed))
            texts = (
                as_braces(paths, ";"),
                as_commands(paths, "set"),
                as_json(paths, "configuration"),
            )
            self.check(texts, hosts)

    def test_sr_os(self):
        for seed in range(40):
            paths, hosts = sr_os_router(random.Random(seed))
            braces = as_braces([["configure", *path] for path in paths], "")
            self.check(
                (braces, as_commands(paths, "/configure"), as_json(paths, "configure")), hosts
            )

    def test_a_net_with_colons_or_hyphens(self):
        config = f"hostname r1\nrouter isis\n net {net(1)}\n"
        for mark in ":-":
            spelled = bytes.fromhex(net(9).replace(".", "")).hex(mark)
            self.check([f'"hostname","net"\n"r9","{spelled}"\n'], [f"{net(9)}\tr9"])
            self.expect("nsapzone hosts", None, ":4: warning", stdin=f"{config} spare {spelled}\n")
        for other in (
            "00:11:22:33:44:55:66:77:88:00",
            "d4:47:00:8c:d9:8f:00:b2:04:e9:80:09:98:ec:f8:00",
        ):
            self.check([f"{config}interface e1\n esi {other}\n"], [f"{net(1)}\tr1"])

    def test_a_long_area_is_not_an_unread_net(self):
        area = "39.840f.8011.3400.0000.0001.0001"
        text = f'hostname: r1\nisis_area: "{area}"\nisis_system_id: 1921.6800.2001\n'
        digits = area.replace(".", "") + "19216800200100"
        self.expect("nsapzone hosts --strict --style hex", f"{digits}\tr1\n", stdin=text)
