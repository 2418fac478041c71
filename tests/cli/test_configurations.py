"""Router configurations. Each file in fixtures/routers says in comments which hosts it gives."""

import itertools
import re

from harness import HERE, ToolTest, many, net

VENDORS = {
    path.name: "".join(re.findall(r" gives (.*\n)", path.read_text())).replace(" ", "\t")
    for path in sorted((HERE / "fixtures" / "routers").iterdir())
}
NAMELESS = f"router isis\n net {net(1)}\n"


class Vendors(ToolTest):
    def test_each_vendor(self):
        for file, hosts in VENDORS.items():
            with self.subTest(file):
                self.assertTrue(hosts)
                self.expect(f"nsapzone hosts routers/{file}", hosts)
                self.expect(
                    f"sed 's/$/\\r/' routers/{file} | iconv -t UTF-16 | nsapzone hosts", hosts
                )

    def test_any_vendor_may_follow_any_other_in_one_stream(self):
        pairs = list(itertools.permutations(VENDORS, 2))
        for number, pair in enumerate(pairs):
            self.write(f"pairs/{number:04}", "".join(self.read(f"routers/{f}") for f in pair))
        self.expect("nsapzone hosts pairs", "".join(VENDORS[a] + VENDORS[b] for a, b in pairs))

    def test_a_correct_network_has_no_finding(self):
        self.expect("nsapzone check --strict routers")


class Names(ToolTest):
    def test_a_missing_name_is_the_files_or_the_folders(self):
        for path, name in {
            "d/r9.lab.cfg": "r9.lab",
            "east/frr.conf": "east",
            "west/etc/frr/isisd.conf": "west",
            "north/running-config": "north",
        }.items():
            self.write(path, NAMELESS)
            self.expect(f"nsapzone hosts {path}", f"{net(1)}\t{name}\n", "notice", "no host name")
        self.expect("cd east; nsapzone hosts frr.conf", f"{net(1)}\teast\n", "notice")
        self.refuse("nsapzone hosts", "add a hostname line", stdin=NAMELESS)

    def test_name_maps_serve_lookups_and_are_no_hosts(self):
        for text in (
            f"hostname a\nclns host Far {net(2)}\n{NAMELESS}",
            f"sysname a\nisis 1\n network-entity {net(1)}\n is-name map 0000.0000.0002 Far\n",
            "set system host-name a\nset system static-host-mapping Far sysid 0000.0000.0002\n"
            f"set interfaces lo0 unit 0 family iso address {net(1)}\n",
        ):
            self.write("c", text)
            self.expect("nsapzone hosts c", f"{net(1)}\ta\n")
            self.expect("nsaplookup --replace --hosts c", "Far\n", stdin="0000.0000.0002\n")

    def test_name_maps_are_hosts_on_request(self):
        self.write("c", f"hostname a\ntarp map NE-WEST {net(2)}\n{NAMELESS}")
        self.expect("nsapzone hosts c", f"{net(1)}\ta\n")
        self.expect("nsapzone hosts --name-maps c", f"{net(1)}\ta\n{net(2)}\tNE-WEST\n")
        self.expect("nsaplookup --hosts c --short NE-WEST", f"{net(2)}\n")

    def test_a_name_of_several_words_is_an_error(self):
        for text in (
            f"hostname r1\n{NAMELESS}hostname Core West\nrouter isis\n net {net(2)}\n",
            f"sysname Core West\nisis 1\n network-entity {net(1)}\n",
            f"set system host-name Core West\nset interfaces lo0.0 family iso address {net(1)}\n",
        ):
            self.write("r9.cfg", text)
            self.refuse("nsapzone hosts r9.cfg", "'Core West' is not a host name")

    def test_two_system_ids_in_one_instance(self):
        text = f"hostname r1\n{NAMELESS}"
        for subcommand in ("hosts", "tree", "forward --domain a.test"):
            self.refuse(
                f"nsapzone {subcommand} --strict", ":4:", "line 3", stdin=f"{text} net {net(2)}\n"
            )
        for other in (f" net {net(1, '0002')}\n", f"router isis b\n net {net(2)}\n"):
            self.expect("nsapzone hosts --strict | wc -l", "2\n", stdin=text + other)

    def test_a_domain_after_a_name_that_looks_complete(self):
        hosts = "nsapzone hosts --domain a.test"
        for text in (f"hostname r1.b.org\n{NAMELESS}", f"{net(1)} r1.b.org\n"):
            self.expect(hosts, f"{net(1)}\tr1.b.org.a.test\n", "warning: 'r1.b.org'", stdin=text)
        for name, full in (("r1.b.org.", "r1.b.org"), ("r1.net", "r1.net.a.test")):
            self.expect(hosts, f"{net(1)}\t{full}\n", stdin=f"{net(1)} {name}\n")


class InForce(ToolTest):
    def test_strict_refuses_what_may_not_be_in_force(self):
        text = (
            f"set system host-name a\nset interfaces lo0.0 family iso address {net(1)}\n"
            "rename interfaces lo0 unit 0 to unit 5\n"
        )
        self.expect("nsapzone hosts", f"{net(1)}\ta\n", "<stdin>:3: warning", stdin=text)
        self.refuse("nsapzone hosts --strict", "<stdin>:3:", stdin=text)


class Damage(ToolTest):
    def test_what_is_not_understood_fails_the_check(self):
        self.write("odd", f"hostname odd\nprotocol intermediate-system\n title {net(1)}\n")
        out = self.expect("nsapzone check odd", None, status=1)
        self.assertRegex(out, r"^odd:3: error: .*\[unread\]\n")
        self.refuse("nsapzone hosts odd", "odd:3:", "not understood")

    def test_a_net_that_ends_in_00_is_whole_only_after_net(self):
        text = "hostname a\nrouter isis\n net 49.3101.0077.0000.1200\n"
        self.expect("nsapzone hosts --style hex", "493101007700001200\ta\n", stdin=text)
        for text in (
            text.replace("1200", "1201"),
            "set system host-name a\nset interfaces lo0.0 family iso address 49.01.0077.0000.1200",
        ):
            self.refuse(
                "nsapzone reverse --records-only --domain example.net", "selector", stdin=text
            )

    def test_size_and_depth_cost_no_more_than_they_must(self):
        count = many(50_000)
        for text in (
            "a {\n" * count + "net 1;\n" * count + "}\n" * count,
            "set" + " isis net" * count + "\n",
            "".join(f"set groups g{n} system host-name a\ndeactivate x{n}\n" for n in range(count)),
            "".join(f"set groups g{n} apply-groups g{n + 1}\n" for n in range(count // 5))
            + "set apply-groups g0\n",
            "a b\r" * count,
        ):
            self.expect("nsapzone hosts --input config", "", "no NET in force", stdin=text)
