"""Where the hosts of a document are, Ansible's precedence, paged replies, and growth."""

import json
import os
import random
import subprocess

from harness import ToolTest, is_sanitized, many, net

A, B, C = net(1), net(2), net(3)
ONE = f"{A}\tr1\n"
TWO = f"{ONE}{B}\tr2\n"


def system_id(number):
    return net(number)[8:22]


class DocumentTest(ToolTest):
    def hosts(self, text, out, *messages, flags=""):
        self.expect(f"nsapzone hosts {flags}", out, *messages, stdin=text)


class HostPaths(DocumentTest):
    def test_two_candidates_earn_a_warning_that_the_option_silences(self):
        text = f"oslo:\n  r1: {{net: {A}}}\nrome:\n  r2: {{net: {B}}}\n"
        self.hosts(text, f"{A}\toslo\n{B}\trome\n", "warning", "--host-path '*.*'")
        self.refuse("nsapzone hosts --strict", "--host-path", stdin=text)
        self.hosts(text, TWO, flags="--strict --host-path '*.*'")
        self.hosts(text, TWO, flags="--strict --host-path 'oslo.r1,rome.*'")

    def test_verbose_prints_the_path(self):
        self.hosts(
            f"lab:\n  nodes:\n  - {{name: r1, net: {A}}}\n",
            ONE,
            "--host-path 'lab.nodes.*'",
            flags="-v",
        )

    def test_what_a_given_path_leaves_out_is_reported(self):
        text = f"a:\n  r1: {{net: {A}}}\nb:\n  r2: {{net: {B}}}\n"
        self.hosts(text, ONE, ":4: warning", flags="--host-path 'a.*'")
        self.refuse("nsapzone hosts --host-path 'c.*'", ":2:", "no host", stdin=text)

    def test_a_given_path_overrides_the_meaning_of_keys(self):
        text = f"isis:\n  r1: {{net: {A}}}\n  r2: {{net: {B}}}\n"
        self.refuse("nsapzone hosts", "--host-path", stdin=text)
        self.hosts(text, TWO, flags="--host-path 'isis.*'")

    def test_host_names_that_end_in_known_words(self):
        self.hosts(
            f"routers:\n  oslo-pod: {{net: {A}}}\n  rome-isis: {{net: {B}}}\n",
            f"{A}\toslo-pod\n{B}\trome-isis\n",
        )

    def test_keys_that_are_domain_names_or_numbers(self):
        self.hosts(
            f"r1.example.net: {{net: {A}}}\nr2.example.net: {B}\n",
            f"{A}\tr1.example.net\n{B}\tr2.example.net\n",
        )
        self.refuse(
            "nsapzone hosts",
            ":2:",
            "no host",
            stdin=f"1: {{name: r1, net: {A}}}\n2: {{net: {B}}}\n",
        )

    def test_defaults_beside_the_hosts(self):
        self.hosts(
            f"base: &d {{area: '49.0001'}}\nr1: {{<<: *d, system_id: {system_id(1)}}}\n"
            f"r2: {{<<: *d, system_id: {system_id(2)}}}\n",
            TWO,
        )

    def test_an_area_alone_does_not_stop_a_folder(self):
        self.write("lab/group_vars/all.yml", "isis_area: '49.0001'\n")
        self.write(
            "lab/host_vars/r1.yml",
            f"net: {A}\nisis_area: '{{{{ a }}}}'\nsystem_id: {system_id(1)}\n",
        )
        self.expect("nsapzone hosts -q lab", ONE)

    def test_a_lone_key_may_be_a_variable_of_the_file(self):
        self.write("r1.yml", f"asn: 65001\nbackbone:\n  net: {A}\n")
        self.expect("nsapzone hosts r1.yml", ONE, "warning", "--host-path '*'")
        self.expect("nsapzone hosts -q --strict --host-path . r1.yml", ONE)

    def test_a_short_address_is_not_named_after_the_file(self):
        self.write("r1.json", '{"circuit": {"config": {"nsap": "49.0001"}}}')
        self.refuse("nsapzone hosts r1.json", "too short")

    def test_a_string_does_not_decide_the_format(self):
        self.hosts(
            f"r1:\n  seen: |\n    IS-IS Level-2 Link State Database:\n  net: {A}\n"
            f"r2:\n  net: {B}\n",
            TWO,
        )


class Schemas(DocumentTest):
    def test_netbox_names(self):
        self.hosts(
            json.dumps(
                [
                    {"name": "r1", "config_context": {"hostname": "all", "isis": {"net": A}}},
                    {"name": "r2", "custom_fields": {"host": "log1", "isis_net": B}},
                ]
            ),
            TWO,
        )
        device = {"name": "R One", "custom_fields": {"dns": "r1"}, "config_context": {"net": A}}
        self.hosts(json.dumps(device), ONE, flags="--name-column dns")
        interface = {"name": "ge-0/0/0", "device": {"name": "r1"}, "custom_fields": {"net": A}}
        self.hosts(json.dumps([interface]), ONE)

    def test_nornir_and_avd_names(self):
        self.hosts(
            f"r1: {{hostname: localhost, data: {{net: {A}}}}}\n"
            f"x: {{hostname: r2, data: {{net: {B}}}}}\n",
            TWO,
        )
        self.hosts(f"router_isis: {{is_hostname: x, net: {A}}}\nhostname: r1\n", ONE)
        self.hosts(f"router_isis: {{is_hostname: r1, net: {A}}}\n", ONE)

    def test_an_isis_area_may_have_any_first_octet(self):
        host = f"name: r1\nisis_system_id: {system_id(1)}\n"
        self.hosts(host + "isis_area: '10.0002'\n", f"10.0002.{system_id(1)}.00\tr1\n")
        self.hosts(host + "isis_area: '0002'\n", None, ":3: warning", "AFI")
        self.hosts(host + "isis_area: '0001'\n", ONE, flags="--area 49.0001")

    def test_junos_groups(self):
        def loopback(address, name="lo0", **more):
            unit = {"name": 0, "family": {"iso": {"address": [{"name": address}]}}}
            return {"interface": [{"name": name, "unit": [unit], **more}]}

        def configuration(group, **more):
            main = {"system": {"host-name": "r1"}, "interfaces": loopback(A), **more}
            return json.dumps({"configuration": {"groups": [{"name": "g", **group}], **main}})

        applied, excepted = {"apply-groups": ["g"]}, {"apply-groups-except": ["g"]}
        group = {"system": {"host-name": "spare"}, "interfaces": loopback(B)}
        both = f"{B}\tr1\n{ONE}"
        self.hosts(configuration(group), ONE)
        self.hosts(configuration(group, **applied), both)
        self.hosts(configuration(group, interfaces=loopback(A, **applied)), both)
        self.hosts(configuration(group, system={"host-name": "r1", **applied}), ONE)
        self.hosts(configuration(group, interfaces=loopback(A, **excepted), **applied), ONE)
        self.hosts(configuration({"system": {"host-name": "r1"}}, system={}, **applied), ONE)
        self.hosts(configuration({"interfaces": loopback(B, "<lo*>")}, **applied), None, "pattern")


class SeededInventory:
    """Groups with several parents, priorities and areas, and hosts that are in several of them."""

    def __init__(self, seed):
        rng = random.Random(seed)
        names = [f"{rng.choice('abcd')}{n}" for n in range(25)]
        self.groups = {name: {"hosts": {}, "vars": {}, "children": {}} for name in ["all", *names]}
        self.groups["all"]["vars"]["isis_area"] = "49.0999"
        for at, name in enumerate(names):
            group = self.groups[name]
            later = names[at + 1 :]
            group["children"] = dict.fromkeys(rng.sample(later, min(len(later), rng.randrange(3))))
            if rng.random() < 0.5:
                group["vars"]["isis_area"] = f"49.{at:03}1"
            if rng.random() < 0.3:
                group["vars"]["ansible_group_priority"] = rng.randrange(5)
            if rng.random() < 0.2:
                group["hosts"][f"r[{at + 1}:{at + 4}]"] = {}
        for number in range(1, 80):
            homes = rng.sample(names, rng.randrange(1, 4))
            entries = [self.groups[name]["hosts"].setdefault(f"r{number}", {}) for name in homes]
            rng.choice(entries)["isis_system_id"] = system_id(number)
            if rng.random() < 0.1:
                rng.choice(entries)["isis_area"] = "49.0777"
        self.order = rng.sample(list(self.groups), len(self.groups))

    def as_ini(self):
        lines = []
        for name in self.order:
            group = self.groups[name]
            lines.append(f"[{name}]")
            for host, variables in group["hosts"].items():
                lines.append(" ".join([host, *(f"{k}={v}" for k, v in variables.items())]))
            lines += [f"[{name}:vars]", *(f"{k}={v}" for k, v in group["vars"].items())]
            lines += [f"[{name}:children]", *group["children"]]
        return "\n".join(lines) + "\n"

    def as_yaml(self):
        return "".join(f"{name}: {json.dumps(self.groups[name])}\n" for name in self.order)


class Ansible(DocumentTest):
    def ansible_list(self, path, *flags):
        environment = {"PATH": os.environ["PATH"], "HOME": str(self.home), "LC_ALL": "C.UTF-8"}
        return subprocess.run(
            ["ansible-inventory", "-i", path, "--list", *flags],
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=True,
        ).stdout

    def test_each_host_gets_what_ansible_gives_it(self):
        for seed in range(int(os.environ.get("INVENTORY_SEEDS", 4))):
            with self.subTest(seed):
                inventory = SeededInventory(seed)
                path = (
                    self.write("inventory.yml", inventory.as_yaml())
                    if seed % 2
                    else self.write("inventory.ini", inventory.as_ini())
                )
                listed = self.ansible_list(path)
                wanted = sorted(
                    f"{host['isis_area']}.{host['isis_system_id']}.00\t{name}"
                    for name, host in json.loads(listed)["_meta"]["hostvars"].items()
                )
                self.assertEqual(
                    sorted(self.expect(f"nsapzone hosts {path}", None).splitlines()), wanted
                )
                # From INI, Ansible makes numbers of the areas, and that earns a warning.
                _, out, _ = self.sh("nsapzone hosts", listed)
                self.assertEqual(sorted(out.splitlines()), wanted)

    def test_an_export_keeps_variables_in_their_groups(self):
        path = self.write(
            "inventory.ini",
            f"[a]\nr1 isis_system_id={system_id(1)}\n"
            "[b:children]\na\n[b:vars]\nisis_area='49.0001'\n",
        )
        self.hosts(self.ansible_list(path, "--export"), ONE)

    def test_only_a_host_with_no_group_is_ungrouped(self):
        path = self.write(
            "inventory.ini",
            f"r1 isis_system_id={system_id(1)}\n[all]\nr2 isis_system_id={system_id(2)}\n"
            "[ungrouped:vars]\nisis_area=49.0009.01\n[a]\nr1\n[a:vars]\nisis_area=49.0001.01\n",
        )
        wanted = json.loads(self.ansible_list(path))["_meta"]["hostvars"]
        self.expect(
            f"nsapzone hosts --style hex {path}",
            "".join(
                f"{(host['isis_area'] + host['isis_system_id']).replace('.', '')}00\t{name}\n"
                for name, host in wanted.items()
            ),
        )

    def test_variables_beside_an_inventory(self):
        path = self.write("i/hosts", f"[core]\nr1 net={A}\n")
        area = "isis_area: '49.0002'\n"
        for name, text, is_lost in (
            ("group_vars/core.yml", area, True),
            ("group_vars/all/isis.yml", area, True),
            ("host_vars/r1", f"isis_system_id: {system_id(2)}\n", True),
            ("group_vars/edge.yml", area, False),
            ("group_vars/core.yml", "ntp: 192.0.2.1\n", False),
            ("other/group_vars/core.yml", area, False),
        ):
            with self.subTest(name):
                variables = self.write(f"i/{name}", text)
                self.assertEqual(self.sh("nsapzone hosts i")[2].count("ansible-inventory"), is_lost)
                variables.unlink()
        self.write("i/group_vars/core.yml", area)
        path.write_bytes(self.ansible_list(path))
        self.expect("nsapzone hosts -q --strict i", ONE)

    def test_a_later_line_of_the_same_rank(self):
        self.hosts(f"[a]\nr1 net={B}\n[b]\nr1 net={A}\n", ONE, ":4: warning", "line 2")
        self.hosts(f"[a]\nr1 net={A}\n[b]\nr1 net={A}\n", ONE)
        self.hosts(
            f"[a]\nr1 isis_system_id={system_id(1)}\n"
            "[a:vars]\nisis_area=49.0002\nisis_area=49.0001\n",
            ONE,
            ":5: warning",
        )

    def test_a_variable_is_replaced_whole(self):
        self.hosts(
            f"all:\n  vars:\n    isis: {{net: {B}}}\n"
            f"  hosts:\n    r1:\n      isis: {{net: {A}}}\n"
            "    r2:\n      isis: {metric: 5}\n    r3:\n      isis:\n",
            ONE,
        )

    def test_a_template_does_not_fall_back_on_the_group(self):
        self.refuse(
            "nsapzone hosts",
            ":2:",
            "{{",
            stdin="[a]\nr1 isis_area='{{ x }}' "
            f"isis_system_id={system_id(1)}\n[a:vars]\nisis_area=49.0001\n",
        )

    def test_a_loop_of_groups(self):
        self.refuse(
            "nsapzone hosts", "loop", stdin=f"[a]\nr1 net={A}\n[a:children]\nb\n[b:children]\na\n"
        )


class PagedReplies(DocumentTest):
    def write_page(self, name, number, query="site=oslo"):
        url = f"http://netbox.test/api/dcim/devices/?limit=1&{query}"
        self.write(
            name,
            json.dumps(
                {
                    "count": 2,
                    "next": f"{url}&offset=1" if number == 1 else None,
                    "previous": url if number == 2 else None,
                    "results": [{"name": f"r{number}", "custom_fields": {"isis_net": net(number)}}],
                }
            ),
        )

    def test_all_the_pages_of_a_run_count_together(self):
        self.write_page("1.json", 1)
        self.write_page("2.json", 2)
        self.write_page("other.json", 2, "site=rome")
        self.expect("nsapzone hosts 1.json 2.json", TWO)
        self.expect("cat 1.json 2.json | nsapzone hosts", TWO)
        for files in ("1.json", "2.json", "1.json 1.json", "1.json other.json"):
            self.expect(f"nsapzone hosts {files}", None, "warning", "only 1 of its 2")

    def test_results_that_are_no_hosts_count(self):
        results = [{}, {"name": "r1", "net": A}]
        self.hosts(json.dumps({"count": 2, "next": None, "results": results}), ONE)

    def reply(self, numbers, count, is_last):
        results = [
            {"id": n, "name": f"r{n}", "custom_fields": {"isis_net": net(n)}} for n in numbers
        ]
        link = None if is_last else f"http://netbox.example/api/?start={numbers[-1] + 1}"
        return json.dumps({"count": count, "next": link, "results": results}) + "\n"

    def test_pages_that_overlap_count_each_id_once(self):
        first = self.reply([1, 2], 4, False)
        self.hosts(first + self.reply([2, 3], 4, True), None, "only 3 of its 4")
        self.hosts(first + self.reply([2, 3, 4], 4, True), None)

    def test_pages_that_a_cursor_selects(self):
        first = self.reply([1], None, False)
        self.hosts(first, ONE, "the last page")
        self.hosts(first + self.reply([2], None, True), TWO)


def seeded_yaml(seed, count):
    """The lines of a document with `count` hosts. A larger count only adds to it."""
    rng = random.Random(seed)
    stem = rng.choice(["r", "pe_", "oslo-edge"])
    setting = rng.choice(["net: {}", "isis: {{net: {}}}", "blue: {{net: {}}}", "vars: {{net: {}}}"])
    name_key = rng.choice(["", "", "name", "hostname"])
    outer = rng.choice([[], ["lab"], ["devices"], ["north", "south", "east"]])
    blocks = {}
    for number in range(1, count + 1):
        head = f"- {name_key}: {stem}{number}" if name_key else f"{stem}{number}:"
        lines = [head, "  " + setting.format(net(number))]
        blocks.setdefault(rng.choice(outer) if outer else "", []).extend(lines)
    if not outer:
        return blocks[""]
    return [
        line
        for key, lines in blocks.items()
        for line in [f"{key}:", *("  " + each for each in lines)]
    ]


class Properties(DocumentTest):
    SEEDS = range(40)

    def run_on(self, lines):
        return self.sh("nsapzone hosts", "".join(line + "\n" for line in lines))

    def test_a_comment_changes_nothing(self):
        for seed in self.SEEDS:
            rng = random.Random(seed)
            lines = seeded_yaml(seed, rng.randrange(1, 5))
            plain = self.run_on(lines)
            comment = rng.choice([f"# was {net(99)}", "# hostname: x", "# r9#show run", "# [a] 'b"])
            at = rng.randrange(len(lines))
            lines[at] = rng.choice([f"{comment}\n{lines[at]}", f"{lines[at]}  {comment}"])
            self.assertEqual(self.run_on(lines), plain, lines)

    def test_comments_in_json_and_ini(self):
        self.hosts(f'// {B}\n{{"name": "r1", /* was\n{C} */ "net": "{A}"}} // {C}\n', ONE)
        self.hosts(f"; {B}\n[a]  # {C}\nr1 net={A}  # {B}\n[a:vars]\nx=1  # {C}\n", ONE)

    def test_adding_a_host_renames_no_other_without_a_warning(self):
        for seed in self.SEEDS:
            sure = set()
            for count in range(1, 5):
                lines = seeded_yaml(seed, count)
                status, out, err = self.run_on(lines)
                self.assertEqual((status, out.count("\n")), (0, count), (lines, err))
                if "--host-path" not in err:
                    self.assertLessEqual(sure, set(out.splitlines()), lines)
                    sure = set(out.splitlines())

    def test_a_net_put_anywhere_is_read_dismissed_or_reported(self):
        stray = net(99)
        dismissed = ["description: was {}", "neighbors: [{{net: {}}}]", "routes: {{a: 'to {} b'}}"]
        others = [
            "spare: {}",
            "todo: try {} soon",
            "x: [[{}]]",
            "try {} soon: 1",
            "y: 'a # {}'",
            "z: {{net: {}}}",
            "{}: null",
            "name2: &anchor {}",
        ]
        for seed in self.SEEDS:
            rng = random.Random(seed)
            lines = seeded_yaml(seed, 3)
            plain = self.run_on(lines)
            at = rng.choice([n for n, line in enumerate(lines) if "49." in line])
            indent = lines[at][: -len(lines[at].lstrip())]
            form = rng.choice(dismissed + others)
            lines.insert(at + 1, indent + form.format(stray))
            status, out, err = self.run_on(lines)
            if form in dismissed:
                self.assertEqual((status, out, err), plain, lines)
            else:
                is_reported = status == 1 or f":{at + 2}:" in err
                self.assertTrue(stray in out or is_reported, (lines, out, err))

    def test_a_net_among_words_does_not_stop_the_hosts(self):
        self.hosts(f"name: r1\nnet: {A}\ntodo:\n- move to {B} in May\n", ONE, ":4: warning")
        self.hosts(json.dumps({"name": "r1", "net": A, "todo": f"try {B}"}), ONE, ":1: warning", B)


class Growth(DocumentTest):
    def check(self, name, text, hosts):
        """The time limit is there only to end a run whose cost is quadratic."""
        self.write(name, text)
        limit = "" if is_sanitized() else "ulimit -t 100; "
        self.expect(
            f"{limit}command time -o peak -f %M nsapzone hosts {name} | wc -l", f"{hosts}\n"
        )
        if not is_sanitized():
            self.assertLess(int(self.read("peak")) * 1024, 4 * len(text) + (64 << 20))

    def test_an_area_that_is_repeated_for_many_hosts(self):
        count = many(3000)
        hosts = {f"r{n}": {"isis_system_id": system_id(n)} for n in range(count)}
        areas = ["49.0001", "49.0002"] * count
        self.check(
            "a.json", json.dumps({"all": {"vars": {"isis_area": areas}, "hosts": hosts}}), 2 * count
        )

    def test_many_small_objects(self):
        count = many(400_000)
        self.check("a.json", json.dumps([{"name": f"r{n}", "net": A} for n in range(count)]), count)

    def test_many_deep_lists(self):
        deep = "," + "[" * 250 + f'"{A}"' + "]" * 250
        self.check("a.json", f'[{{"name": "r1", "net": "{A}"}}{deep * many(10_000)}]', 1)

    def test_a_long_key_over_many_values(self):
        self.check(
            "a.json",
            json.dumps({"hostname": "r1", "net": A, "k" * many(200_000): [A] * many(20_000)}),
            1,
        )

    def test_a_long_anchor(self):
        self.check("a.yml", f"hostname: r1\nnet: {A}\nvlans: &v\n" + "- 1\n" * many(1_500_000), 1)

    def test_a_long_group(self):
        self.check("a.ini", f"[a]\nr1 net={A}\n" + "h\n" * many(4_000_000), 1)

    def test_a_long_chain_of_groups(self):
        count = many(20_000)
        chain = "".join(f"[g{n}:children]\ng{n + 1}\n" for n in range(count))
        hosts = "".join(f"r{n} isis_system_id={system_id(n)}\n" for n in range(count))
        self.check("a.ini", f"[g0:vars]\nisis_area=49.0001\n{chain}[g{count}]\n{hosts}", count)

    def test_many_lists_of_hosts(self):
        count = many(40_000)
        lists = {f"site{n}_routers": [{"name": f"r{n}", "net": net(n)}] for n in range(count)}
        self.check("a.json", json.dumps(lists), count)
