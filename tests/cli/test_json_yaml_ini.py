"""JSON, YAML and Ansible's INI inventories as sources of hosts."""

import json

from harness import ToolTest, is_sanitized, net

A, B, C = net(1), net(2), net(3)
BOUNDS = "" if is_sanitized() else "ulimit -t 20 -v 524288; "


def listed(*hosts):
    return "".join(f"{address}\t{name}\n" for name, address in hosts)


ONE = listed(("r1", A))
TWO = listed(("r1", A), ("r2", B))


def sr_os(instance, router):
    system = {"interface-name": "system", "ipv4": {"primary": {"address": "10.0.0.5"}}}
    link = {"interface-name": "east", "ipv4": {"primary": {"address": "10.9.9.9"}}}
    base = {
        "router-name": "Base",
        "interface": [link, system],
        "ospf": [{"router-id": "10.8.8.8"}],
        "isis": [{"isis-instance": 0, "area-address": ["49.0001"], **instance}],
        **router,
    }
    return {"nokia-conf:configure": {"router": [base], "system": {"name": "r1"}}}


# Each is also given as YAML, of which JSON is a part.
MODELS = {
    "FRR": (
        {
            "frr-host:host": {"hostname": "r1"},
            "frr-isisd:isis": {"instance": [{"area-tag": "1", "area-address": [A]}]},
        },
        ONE,
    ),
    "NetBox devices": (
        {
            "count": 3,
            "results": [
                {"name": "r1", "site": {"name": "Oslo"}, "custom_fields": {"isis_net": A}},
                {"name": "sw", "custom_fields": {"isis_net": None}},
                {"config_context": {"isis": {"name": "main", "net": B}}, "name": "r2"},
            ],
        },
        TWO,
    ),
    "NetBox interfaces": (
        [{"name": "lo0.0", "device": {"id": 4, "name": "r1"}, "custom_fields": {"iso_address": A}}],
        ONE,
    ),
    "ansible-inventory --list": (
        {"_meta": {"hostvars": {"r1": {"net": A}, "r2": {"ansible_host": "b.test", "net": B}}}},
        TWO,
    ),
    "OpenConfig": (
        {
            "openconfig-network-instance:network-instances": {
                "network-instance": [{"name": "default", "protocols": {"protocol": [{
                    "name": "main",
                    "isis": {"global": {"config": {"net": [A]}, "state": {"net": [A]}}},
                }]}}]
            },
            "openconfig-system:system": {"config": {"hostname": "r1", "domain-name": "a.test"}},
        },
        ONE,
    ),
    "IETF, with two processes": (
        {
            "ietf-system:system": {"hostname": "r1"},
            "ietf-routing:routing": {"control-plane-protocols": {"control-plane-protocol": [
                {"name": n, "ietf-isis:isis": {
                    "system-id": f"0000.0000.000{n}",
                    "area-address": [f"49.000{n}"],
                    "hostnames": {"hostname": [{"system-id": "0000.0000.0009", "hostname": "x"}]},
                }} for n in "12"
            ]}},
        },
        listed(("r1", A), ("r1", net(2, "0002"))),
    ),
    "SR Linux": (
        {
            "srl_nokia-network-instance:network-instance": [{"name": "default", "protocols": {
                "srl_nokia-isis:isis": {"instance": [{"name": "i1", "net": [A]}]}}}],
            "srl_nokia-system:system": {"srl_nokia-system-name:name": {"host-name": "r1"}},
        },
        ONE,
    ),
    "SR OS by system ID": (sr_os({"system-id": "0000.0000.0001", "router-id": "1.1.1.1"}, {}), ONE),
    "SR OS by the instance's router ID": (
        sr_os({"system-id": "0000.0000.0000", "router-id": "0.0.0.1"}, {"router-id": "1.1.1.1"}),
        ONE,
    ),
    "SR OS by the router's": (sr_os({}, {"router-id": "0.0.0.1"}), ONE),
    "SR OS by the system interface": (sr_os({}, {}), listed(("r1", net(10_000_000_005)))),
    "Junos": (
        {"configuration": {"system": {"host-name": "r1"}, "interfaces": {"interface": [
            {"name": "lo0", "unit": [{"name": 0, "family": {"iso": {"address": [
                {"name": A}, {"@": {"inactive": True}, "name": B}]}}}]}]}}},
        ONE,
    ),
    "neighbours": (
        {"hostname": "r1", "net": A, "peer_net": B, "description": f"was {C}",
         "isis_neighbors": [{"hostname": "r2", "net": B}]},
        ONE,
    ),
    "a name under an unknown key": ({"hostname": "r1", "x": {"name": "main", "net": A}}, ONE),
    "an aggregate's system ID": (
        [{"name": "r1", "net": A}, {"name": "sw", "ports": [{"system_id": "0011.2233.4455"}]}],
        ONE,
    ),
    "a named lab": ({"name": "lab", "nodes": {"r1": {"net": A}, "r2": {"net": B}}}, TWO),
    "one with unknown keys": ({"name": "lab", "x": {"r1": {"net": A}, "r2": {"net": B}}}, TWO),
    "keys as names": ({"r1": A, "r2": [B]}, TWO),
    "keys as addresses": ({A: "r1", B: {"name": "r2"}}, TWO),
    "keys under sites": (
        {"oslo": {"r1": {"x": {"net": A}}, "r2": {"x": {"net": B}}}, "rome": {"r3": {"net": C}}},
        TWO + listed(("r3", C)),
    ),
    "Nornir": ({"r1": {"hostname": "192.0.2.1", "data": {"isis_net": A}}}, ONE),
    "keys as headings": ([{"Site": "x", "Hostname (FQDN)": "r1", "IS-IS NET": A}], ONE),
    "an area and a loopback": ([{"name": "r1", "area": "49.0001", "loopback0": "0.0.0.1/32"}], ONE),
    "other networks": ({"name": "r1", "net": "49.0.0.0/8", "area": "0.0.0.0", "nsap": A}, ONE),
}


class Documents(ToolTest):
    def hosts(self, text, out, *messages, flags=""):
        self.expect(f"nsapzone hosts {flags}", out, *messages, stdin=text)

    def test_models(self):
        for title, (document, out) in MODELS.items():
            with self.subTest(title):
                self.hosts(json.dumps(document, indent=1), out)
                self.hosts(json.dumps(document), out, flags="--input yaml")

    def test_json_lines_and_our_own_output(self):
        self.write("t", TWO + f"49.0001\tarea1\n{C[:-2]}1d\tr3\n")
        self.expect("nsapfmt --json -f t | nsapzone hosts", self.read("t"))
        del self.environment["NSAP_SERVER"]
        self.expect(f"nsaplookup --hosts t --json r1 {B} | nsapzone hosts", TWO)

    def test_json_between_prompts(self):
        self.hosts(f'r1# show isis | json\n{{"hostname": "r1", "net": "{A}"}}\nr1#\n', ONE)

    def test_numbers_stay_as_typed(self):
        self.hosts('{"name": "r1", "net": 49000100000000000100}', ONE)
        self.hosts('{"name": "r1", "area": 49.0010, "sysid": "0000.0000.0001"}',
                   listed(("r1", net(1, "0010"))), "JSON number")

    def test_yaml_inventory(self):
        self.hosts(
            "all:\n  vars: {isis_area: 49.0001}\n  children:\n    peers:\n      hosts:\n"
            "        r1: {isis_system_id: 0000.0000.0001}\n        sw:\n"
            f"        r2:\n          name: Second router\n          isis_net: {B}\n",
            TWO,
        )

    def test_yaml_forms(self):
        self.hosts(f"r1: {A}\nr2: {B}  # new\n", TWO)
        self.hosts(f"---\nhostname: r1\nnet: {A}\n---\nhostname: r2\nnet: {B}\n", TWO)
        self.hosts(f"- name: r1\n  motd: |\n    hostname x\n    router isis\n  net: {A}\n", ONE)
        self.hosts(f"\ufeffhostname: r1\r\nnet: {A}\r\n".encode("utf-16-le"), ONE)

    def test_own_keys_win_over_merged_ones(self):
        self.hosts(
            f"routers:\n- &a {{name: r1, net: {A}}}\n- &b {{<<: *a, name: r2, net: {B}}}\n"
            "- {<<: [*b, *a], name: r3}\n",
            TWO + listed(("r3", B)),
        )
        self.hosts(f"x_1: &n {A}\nhosts:\n  r1: {{net: *n}}\n", ONE)

    def test_tables_and_configurations_stay_what_they_are(self):
        for text in (
            f"{A}: r1\n", f"- {A} r1\n",
            f"Site: north\n  hostname r1\n  router isis\n   net {A}\n",
            f"{{master}}\nset system host-name r1\nset protocols isis net {A}\n",
        ):
            self.hosts(text, ONE)

    def test_ini_inventory(self):
        self.hosts(
            f"[core]\nr1:2222 motd='a b=c' isis_net=\"{A}\"  # first\nsw\n[all:children]\ncore\n"
            "[edge]\nr2 isis_system_id=0000.0000.0002\n[edge:vars]\nisis_area = 49.0001\n",
            TWO,
        )
        self.refuse("nsapzone hosts", ":2:", "r[1-2]", stdin=f"[a]\nr[1-2] net={A}\n")
        self.hosts(f"[a]\nr1\n[a:vars]\nnet={A}\n", ONE)
        self.refuse("nsapzone hosts", ":3:", "no host", stdin=f"[a]\n[a:vars]\nnet={A}\n")

    def test_the_file_lends_its_name(self):
        for path in ("r1.yml", "host_vars/r1.yml", "host_vars/r1/routing.yml"):
            self.write(path, f"isis:\n  name: main\n  net: {A}\n")
            self.expect(f"nsapzone hosts {path}", ONE, *["notice"] * ("host_vars" not in path))
        self.write("group_vars/core.yml", f"isis_net: {A}\n")
        self.refuse("nsapzone hosts group_vars/core.yml", ":1:", "no host")

    def test_area_flag(self):
        text = "- {name: r1, ip: 1.1.1.1, loopback: 0.0.0.1}\n- {name: r2, sysid: 0000.0000.0002}\n"
        self.hosts(text, TWO, flags="--area 49.0001")
        self.refuse("nsapzone hosts", ":2:", "--area", stdin=text)

    def test_a_system_id_that_is_too_long(self):
        text = 'r1:\n  isis_system_id: "19216800100100"\n'
        self.refuse("nsapzone hosts", ":2:", "system ID", stdin=text + "  isis_area: 49.0001\n")
        self.refuse("nsapzone hosts --area 49.0001", ":2:", "system ID", stdin=text)

    def test_chosen_keys(self):
        text = f"- Gerät: r1\n  Adresse: {A}\n"
        self.refuse("nsapzone hosts", ":2:", "--column", stdin=text)
        self.hosts(text, ONE, flags="--column adresse --name-column Gerät")

    def test_nothing_like_a_net_vanishes(self):
        for line, message, text in (
            (3, "not known", f"hostname: r1\nnet: {A}\nspare: {B}\n"),
            (2, "zeros", f"hostname: r1\nnet: {A[:-1]}\n"),
            (2, "not an NSAP", "hostname: r1\nisis_net: '{{ net }}'\n"),
            (2, "template", "hostname: r1\nisis_net: {{ net }}\n"),
            (2, "too short", "hostname: r1\nisis_net: 49.0001\n"),
            (2, "no system ID", "hostname: r1\nisis: {area: 49.0001}\n"),
            (1, "not a host name", f"hostname: zürich\nname: r1\nnet: {A}\n"),
            (2, "no host", f"- {{name: r1, net: {A}}}\n- {{name: null, net: {B}}}\n"),
            (2, "no host", f"- net: {A}\n- net: {B}\n"),
            (2, "no host", f"results:\n- net: {A}\n"),
            (3, "twice", f"name: r1\nnet: {A}\nname: r2\nnet: {B}\n"),
            (2, "other values", f"- {{name: r1, net: {A}}}\n- {{name: r2, net: TBD}}\n"),
            (3, "no host", f"hostname: r1\nnet: {A}\nwest: {{name: r2, net: {B}}}\n"),
            (2, "no host", f'{{"{A}": "r1",\n"{B}": null}}'),
            (3, "no host", f"- hosts: core\n  vars:\n    isis_net: {A}\n"),
            (2, "as text", '{"lsps":\n{"1921.6800.1001.00-00": {"hostname": "r1"}}}'),
            (2, "as text", "lsps:\n- {lsp: {id: r1.00-00}, areaAddr: '49.0001'}\n"),
            (2, "not an NSAP", f"r1: {A}\nr2: TBD\n"),
        ):
            with self.subTest(text):
                self.write("r9.yml", text)
                self.refuse("nsapzone hosts r9.yml", f"r9.yml:{line}:", message)

    def test_doubts_are_warned_of(self):
        first = f"- {{name: r1, net: {A}}}\n"
        self.hosts(first + "- {name: r2, net: 49.0001.0000}", None, ":2: warning", "too short")
        self.hosts(first + "- {name: r2, area: 49.0002}", ONE, ":2: warning", "no system ID")
        self.hosts('{"name": "r1", "net": 49000119216800100000}', None, "fifteen digits")
        for gateway in (B, f"{{net: {B}}}"):
            self.hosts(f"r1: {A}\ngateway: {gateway}\n", ONE, ":2: warning", "'hosts'")
        self.hosts("- {name: bolt, net: 45.50, area: 39.25}", "", "notice")

    def test_a_syntax_error_names_its_line(self):
        for line, text in (
            (3, '{"a": 1,\n "b": [1,\n 2,]}\n'),
            (2, '{"a": 1}\n{"a" 1}\n{"a": 1}\n'),
            (2, '[\n{"a": 1}\n\n'),
            (4, "---\na: 1\nb:\n\tc: 2\n"),
            (3, "---\na: 1\nb 2\nc: 3\nd: 4\n"),
            (3, "---\na: 1\nb: \udcff\n"),
            (2, "a: 1\nb: &x [*x]\n"),
        ):
            with self.subTest(text):
                self.refuse("nsapzone hosts", f"<stdin>:{line}:", stdin=text)


class Limits(ToolTest):
    def passes_limit(self, command, message):
        status, out, err = self.sh(BOUNDS + command)
        self.assertEqual((status, out, err.count("\n")), (3, "", 1), err)
        self.assertIn(message, err)

    def test_depth(self):
        host = f'{{"name": "r1", "net": "{A}"}}'
        for kind, anchor in (("json", ""), ("yaml", ""), ("yaml", "&a ")):
            self.write("d", anchor + "[" * 255 + host + "]" * 255)
            self.expect(f"nsapzone hosts --input {kind} d", ONE)
            for depth in (256, 1_000_000):
                self.write("d", anchor + "[" * depth + host + "]" * depth)
                self.passes_limit(f"nsapzone hosts --input {kind} d", "limit of 256")

    def test_aliases(self):
        text = f"name: r1\nnet: {A}\na: &a [{'0,' * 999}]\nb: [{'*a,' * 1000}]\nc: &c 0\n"
        self.write("d", text)
        self.expect("nsapzone hosts d", ONE)
        self.write("d", text + "d: *c\n")
        self.passes_limit("nsapzone hosts d", "d:6: aliases")
        self.write("d", "a0: &a0 x\n" + "".join(
            f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(30)))
        self.passes_limit("nsapzone hosts d", "million")

    def test_size(self):
        self.write("d", json.dumps({"x": "y" * (3 << 20), "name": "r1", "net": A}))
        self.expect("nsapzone hosts d", ONE)
        self.passes_limit(
            """nsapzone hosts < <(printf '["'; head -c 256M /dev/zero | tr '\\0' x)""", "256 MiB"
        )
