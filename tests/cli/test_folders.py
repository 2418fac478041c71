"""Whole repositories, and files with several parts."""

import gzip

from harness import SOA, ToolTest, net, reverse_name


def config(number, name=None):
    return f"hostname {name or f'r{number}'}\nrouter isis\n net {net(number)}\n"


def listed(*numbers):
    return "".join(f"{net(number)}\tr{number}\n" for number in numbers)


class Folders(ToolTest):
    def setUp(self):
        super().setUp()
        self.write("repo/r1.cfg", config(1))

    def test_one_notice_covers_every_name_that_comes_from_a_path(self):
        for number in (2, 3, 4):
            self.write(f"repo/r{number}/frr.conf", config(number).partition("\n")[2])
        self.write("repo/site/host_vars/r5.yml", f"isis_net: {net(5)}\n")
        status, out, err = self.sh("nsapzone hosts --strict repo")
        self.assertEqual((status, out, err.count("\n")), (0, listed(1, 2, 3, 4, 5), 1))
        self.assertIn("'r2', from the file's path, and likewise in 2 more files", err)
        self.assertEqual(self.sh("nsapzone hosts -v repo")[2].count("from the file's path"), 3)

    def test_a_fault_is_an_error_only_in_data(self):
        damaged = config(2).replace(".00\n", ".0\n")
        for name in ("r2.md", "r2.j2", "r2.py", "r2.log", "r2.svg"):
            self.write(f"repo/{name}", damaged)
        self.write("repo/broken.yml", "a: [1, 2\nb: 3\n")
        self.write("repo/banner.cfg", "hostname sw\ninterface e1\nbanner motd ^C\nnever ends\n")
        self.expect("nsapzone hosts --strict repo", listed(1), "skipped 7 files")
        self.write("repo/docs/r2.txt", damaged)
        self.refuse("nsapzone hosts -q repo", "r2.txt:3:")

    def test_ordinary_data_does_not_stop_the_run(self):
        for name, text in {
            "mask.yml": "interfaces:\n- address: 198.51.100.9 255.255.255.0\n",
            "mask.json": '{"name": "office", "addresses": ["47.2.2.2:255.255.255.255"]}',
            "odd.txt": "Role is: FOLLOWER\nMAC address is : 200 101 102 80 201 0\n",
            "even.txt": "Role is: FOLLOWER\nMAC address is : 200 101 102 80 201 10\n",
            "vlans.txt": "*   1 0011.2233.4455  dynamic  Yes   5   Po1\n",
            "ports.txt": "*  10 0011.2233.4455  static  Eth1/1\n",
            "loopbacks.csv": f"name,loopback\nr1,10.0.0.1\n# NETs look like {net(99)}\n",
        }.items():
            self.write(f"repo/{name}", text)
        self.expect("nsapzone hosts -q --strict repo", listed(1))

    def test_files_that_matter_without_a_net(self):
        loopbacks = "name,area,loopback\nr2,490001,0.0.0.2\n"
        database = "0000.0000.0002.00-00 0x3\n  Area Address: 49.0001\n  Hostname: r2\n"
        self.write("hosts.inc", f"r2. NSAP 0x{net(2)}\n")
        for name, content, flags in (
            ("a.zone", "$INCLUDE hosts.inc\n", ""),
            ("rev", f"{reverse_name(net(2))}. IN PTR r2.\n", ""),
            ("plan.csv", loopbacks, ""),
            ("plan.md", loopbacks.replace(",", "|"), ""),
            ("plan.md", "name|loopback\nr2|0.0.0.2\n", "--area 49.0001"),
            ("plan.md", "name|NET\nr2|49 00 01 00 00 00 00 00 02 00\n", ""),
            ("r2.cfg", config(2).encode("utf-16"), ""),
            ("r2.log", database.encode("utf-16"), ""),
            (
                "r2.log",
                "booting\n" * 200_000 + "r2#show isis database\n" + database,
                "--input session",
            ),
        ):
            with self.subTest(name=name, flags=flags):
                path = self.write(f"repo/{name}", content)
                self.expect(f"nsapzone hosts -q {flags} repo | sort", listed(1, 2))
                path.unlink()

    def test_a_zone_with_only_its_apex_gives_the_servers(self):
        self.write("repo/a.zone", "$ORIGIN a.test.\n" + SOA)
        self.expect("nsapzone reverse --domain a.test repo | grep -c ns.example.org", "2\n")

    def test_a_page_with_no_router_completes_its_reply(self):
        reply = '{"count": 2, "next": %s, "results": [{"id": %d, "name": "%s"%s}]}'
        self.write("repo/1.json", reply % ('"x"', 1, "r2", f', "net": "{net(2)}"'))
        self.expect("nsapzone hosts -q repo", listed(2, 1), "only 1 of its 2")
        self.write("repo/2.json", reply % ("null", 2, "printer", ""))
        self.expect("nsapzone hosts -q repo", listed(2, 1))

    def test_a_configuration_that_has_lost_its_net(self):
        self.write("repo/r2.cfg", config(2))
        self.expect("nsapzone reverse --origin 49 --domain a.test --ns ns.b.test. -o rev repo")
        self.write("repo/r2.cfg", "hostname r2\ninterface Loopback0\n")
        self.expect(
            "nsapzone update -q --domain a.test rev repo", None, "r2.cfg: warning: removing"
        )

    def test_lists_of_numbers_and_scripts_give_no_hosts(self):
        for name, text in {
            "ports.txt": "22 ssh\n53 dns\n80 http\n",
            "MD5SUMS": "d41d8cd98f00b204e9800998ecf8427e  r1.cfg\n",
            "asn.csv": "name,asn\nr1,4200000001\n",
            "serials.csv": "hostname,serial\nr1,1234567890123456\n",
            "Makefile": f"all:\n\tnsapfmt {net(1)}\n",
            "deploy": f"#!/bin/sh\nset -e\nnsaplookup {net(1)}\n",
            "env.sh": f"export NET={net(1)}\n",
            "group_vars/all.yml": 'isis_area: "49.0001"\nisis_net: "{{ isis_area }}.{{ id }}.00"\n',
        }.items():
            self.write(f"repo/{name}", text)
        self.expect("nsapzone hosts -q --strict repo", listed(1))
        self.write("repo/areas", "49.0001 north\n")
        self.expect("nsapzone hosts -q repo", "49.0001\tnorth\n" + listed(1))

    def test_a_session_that_gives_no_host_is_skipped(self):
        self.write(
            "repo/output.txt",
            f"r1#show isis\n  NET is {net(1)} here\nr1#show isis database\n"
            "IS-IS Level-2 Link State Database:\nr1.00-00  0x00000011  0x1234  500  0/0/0\n",
        )
        self.expect("nsapzone hosts -q --strict repo", listed(1))

    def test_a_failed_backup_of_any_kind_keeps_its_host(self):
        self.write("repo/r2.cfg", config(2))
        self.expect("nsapzone reverse --origin 49 --domain a.test --ns ns.b.test. -o rev repo")
        (self.home / "repo/r2.cfg").unlink()
        for name, text in (
            ("r2.conf", '{"error": "timeout"}'),
            ("r2.yml", "failed: true\n"),
            ("r2-confg", ""),
            ("r2_2026-01-31.cfg", ""),
            ("r2.cfg", "hostname r2\nrouter isis\n net 49.0001"),
            ("old.rar", "Rar!\x1a\x07"),
        ):
            path = self.write(f"repo/{name}", text)
            self.refuse("nsapzone update -q --strict --domain a.test rev repo", name)
            path.unlink()

    def test_settings_without_a_net_are_data(self):
        self.write("repo/a.csv", "hostname,area,loopback\nr2,49.0001,10.0.0.256\n")
        self.refuse("nsapzone hosts repo", "a.csv:2:")

    def test_a_marked_file_is_used_if_it_gives_hosts(self):
        self.write("repo/r2.log", "r2#show run\n" + config(2))
        self.write("repo/r3.md", f"Plan\n\n|Router|NET|\n|---|---|\n|r3|{net(3)}|\n")
        self.write("repo/r4.rst", f"{net(4)} r4\n")
        self.expect("nsapzone hosts --strict repo", listed(1, 2, 3, 4))

    def test_a_skipped_file_gets_one_warning_for_the_nets_that_no_host_has(self):
        self.write("repo/a.log", f"up,eth0,{net(1)}\nup,eth1,{net(5)}\nup,eth2,{net(6)}\n")
        status, out, err = self.sh("nsapzone hosts -q repo")
        self.assertEqual((status, out, err.count("\n")), (0, listed(1), 1))
        self.assertIn(f"a.log:2: warning: no host has the NET '{net(5)}'", err)
        self.write("more", listed(5, 6))
        self.expect("nsapzone hosts -q more repo", listed(5, 6, 1))

    def test_limits_do_not_apply_to_a_skipped_file(self):
        self.write("repo/app.js", "\n\n" + "x " * 1_500_000 + net(7))
        self.write("repo/deep.json", "[" * 300 + "]" * 300)
        self.expect("nsapzone hosts -q repo", listed(1), "app.js:3: warning")

    def test_a_net_far_into_a_file_makes_it_data(self):
        filler = "interface e1\n no shutdown\n" * 50_000
        self.write("repo/r2.cfg", filler + config(2).replace(".00\n", ".0\n"))
        self.refuse("nsapzone hosts repo", "r2.cfg:100003:")

    def test_files_that_may_hide_hosts(self):
        self.write("repo/talk.pptx", b"PK\3\4")
        self.write("repo/isis.pcap", b"\xd4\xc3\xb2\xa1")
        self.expect("nsapzone hosts -q repo", listed(1))
        for name, content in (
            ("a.xlsx", b"PK\3\4"),
            ("a.gz", gzip.compress(config(2).encode())),
            ("a.json", '{"results": [{"name": "r2", '),
        ):
            path = self.write(f"repo/{name}", content)
            self.expect("nsapzone hosts -q repo", listed(1), f"{name}: warning")
            path.unlink()

    def test_verbose_gives_each_reason(self):
        self.write("repo/empty", "")
        self.write("repo/notes", "Good morning.\n")
        (self.home / "repo/link").symlink_to(self.home / "routers")
        self.expect(
            "nsapzone hosts -v repo",
            listed(1),
            "r1.cfg: a router configuration, 1 host: --input config",
            "empty: skipped: it is empty",
            "notes: skipped: it has no known format",
            "link: skipped: it is a link to a folder",
        )


class Parts(ToolTest):
    def test_each_device_of_a_session_is_one_configuration(self):
        text = "".join(
            f"r{number}#show run | include hostname\nhostname r{number}\n" for number in (1, 2)
        ) + "".join(
            f"r{number}#show run | section isis\nrouter isis\n net {net(number)}\n"
            for number in (1, 2)
        )
        self.expect("nsapzone hosts", listed(1, 2), stdin=text)

    def test_parts_of_any_format(self):
        text = (
            f"op@gw:~$ cat a.csv\nname,net\nr1,{net(1)}\n"
            f"op@gw:~$ cat a.yml\nhostname: r2\nisis_net: {net(2)}\n"
            f'op@gw:~$ cat a.json\n[{{"name": "r3", "net": "{net(3)}"}}]\n'
            f"op@gw:~$ cat a.zone\nr4. 60 IN NSAP 0x{net(4)}\nop@gw:~$\n"
        )
        self.expect("nsapzone hosts", listed(1, 2, 3, 4), stdin=text)

    def test_other_output_is_dismissed_or_reported(self):
        start = "r1#show run\n" + config(1)
        for command, number in (("show clns route", 2), ("ping clns r2", 2), ("show clns", 1)):
            text = f"{start}r1#{command}\n  NET is {net(number)} here\n"
            self.expect("nsapzone hosts", listed(1), stdin=text)
        text = f"{start}r1#show clns\n  NET is {net(2)} here\n"
        self.expect("nsapzone hosts", listed(1), "<stdin>:6: warning", stdin=text)

    def test_a_session_with_a_net_and_no_host_is_an_error(self):
        text = f"r1#show run\nhostname r1\ninterface e1\nr1#conf t\nr1(config)#net {net(1)}\n"
        self.refuse("nsapzone hosts", "<stdin>:5:", stdin=text)

    def test_excerpts_in_markdown_are_left_to_the_audit(self):
        blocks = (
            config(1),
            f"[*r1-isis-1] network-entity {net(1)}\n",
            f"Level 2\n{net(1)} up\n{net(2)} up\nTotal of 2 entries\n",
            f"nsaplookup {net(1)}\n",
            f"r3 {net(3)}\nr4 {net(4)}\n",
        )
        self.write("a.md", "".join(f"Text\n```\n{block}```\n" for block in blocks))
        self.expect("nsapzone hosts a.md", listed(1, 3, 4), "a.md:15: warning")

    def test_markdown_tables(self):
        self.write(
            "a.md",
            f"|Router|NET|\n|-|-|\n|r1|{net(1)}|\n\n|r2|{net(2)}|\n\n"
            "|Router|Area|Loopback|\n|-|-|-|\n|r3|49.0001|10.0.0.3|\n",
        )
        self.expect("nsapzone hosts a.md", listed(1, 2), "a.md:7: warning: skipped this table")

    def test_a_file_of_several_devices_lends_its_name_to_none(self):
        self.write("s", f"r1#sh run\n{config(1)}r2#sh run | sec isis\nrouter isis\n net {net(2)}\n")
        self.refuse("nsapzone hosts s", "s:7:", "no host name")

    def test_changes_that_are_not_followed_get_a_warning(self):
        typed = f"r1#show run\n{config(1)}r1(config)#no router isis\n"
        edited = (
            f"set system host-name r1\nset interfaces lo0 unit 0 family iso address {net(1)}\n"
            "set protocols isis level 1 disable\nset system ntp server 192.0.2.1\n"
            "edit interfaces lo0 unit 0\ndelete family iso\n"
        )
        for text in (typed, edited):
            self.expect("nsapzone hosts", listed(1), "<stdin>:5: warning", stdin=text)

    def test_a_markdown_table_of_loopbacks_is_one_table(self):
        self.write("a.md", "| name | loopback |\n|---|---|\n| r1 | 0.0.0.1 |\n")
        self.expect("nsapzone hosts --area 49.0001 a.md", listed(1))

    def test_quoted_text_starts_no_part_and_decides_no_format(self):
        junos = "system {\n host-name r1;\n%s}\n"
        junos += f"protocols {{ isis-instance a {{ net {net(1)}; }} }}\n"
        for quoted in ("Router#show version", "IS-IS Level-2 Link State Database:", "a.00-00 0x3"):
            for text in (
                f"{config(1)}banner motd ^C\n{quoted}\n^C\n",
                f"{config(1)}banner login\n{quoted}\nEOF\n",
                f"r1#show run\n{config(1)}banner motd #\n{quoted.replace('#', '>')}\n#\n",
                junos % f' login {{ message "Check with\n{quoted}\nfirst"; }}\n',
                junos % f" /* Check with\n{quoted}\n */\n",
                f"! {quoted}\n{config(1)}",
            ):
                with self.subTest(text):
                    self.expect("nsapzone hosts --strict", listed(1), stdin=text)

    def test_a_stray_quote_hides_nothing(self):
        self.expect(
            "nsapzone hosts",
            listed(1, 2),
            stdin=f'r1#show run\n{config(1)} description "a\n'
            f'r2#show run\n{config(2)} description "b"\n',
        )
        self.expect(
            "nsapzone hosts",
            listed(1),
            stdin='# 19" rack\nIS-IS Level-2 Link State Database:\n0000.0000.0001.00-00 0x3\n'
            "  Area Address: 49.0001\n  Hostname: r1\n",
        )

    def test_a_huawei_prompt_is_not_xml(self):
        text = f"<r1>display current\nsysname r1\nisis 1\n network-entity {net(1)}\n# <a>b</a>\n"
        self.expect("nsapzone hosts", listed(1), stdin=text)
        self.refuse("nsapzone hosts", "XML", stdin=f"<r1>\n<net>{net(1)}</net>\n")

    def test_output_about_other_routers_gives_no_host(self):
        for command in (f"ping clns {net(3)}", "traceroute clns r3", "show clns neighbors"):
            text = f"r1#show run\n{config(1)}r1#{command}\n{net(3)} is alive\n"
            self.expect("nsapzone hosts --strict", listed(1), stdin=text)

    def test_a_code_block_continues_the_one_with_the_name(self):
        name, rest = "```\nhostname r1\n```\n", f"```\nrouter isis\n net {net(1)}\n```\n"
        self.expect("nsapzone hosts", listed(1), stdin=f"{name}Then:\n{rest}")
        self.expect("nsapzone hosts", listed(2), stdin=f"{name}```\n{config(2)}```\n")
        self.refuse("nsapzone hosts", "no host name", stdin=f"{name}```\n{config(2)}```\n{rest}")

    def test_a_faulty_table_is_skipped_only_if_nothing_is_lost(self):
        for number, status in ((1, 0), (2, 1)):
            table = (
                f"| Setting | Value |\n|---|---|\n| Instance | CORE |\n| Net-ID | {net(number)} |\n"
            )
            self.write("page.md", f"{table}\n```\n{config(1)}```\n")
            self.assertEqual(
                self.sh("nsapzone hosts page.md")[:2], (status, "" if status else listed(1))
            )

    def test_markdown_whose_only_part_is_a_database(self):
        self.write(
            "lab/page.md",
            f"The NET is {net(1)}.\n\n```\nIS-IS Level-2 Link State Database:\n"
            "0000.0000.0001.00-00 0x3\n  Area Address: 49.0001\n  Hostname: r1\n```\n",
        )
        self.expect("nsapzone hosts --strict lab/page.md", listed(1))

    def test_a_comment_in_markdown_may_span_lines(self):
        head = "| Router | NET |\n|---|---|\n"
        for hidden in (
            f"\n<!--\n{head}| old | {net(9)} |\n\n-->\n",
            f"<!--\n\n| old | {net(9)} |\n-->\n",
        ):
            self.write("page.md", f"{head}| r1 | {net(1)} |\n{hidden}")
            self.expect("nsapzone hosts --strict page.md", listed(1))


class Choices(ToolTest):
    def test_a_phrase_in_a_comment_is_not_a_header(self):
        for comment in ("address to name", "NET per host"):
            text = f"# {comment}\n{net(1)} r1 lon\n{net(2)} r2 par\n"
            self.expect("nsapzone hosts", listed(1, 2), stdin=text)

    def test_dates_are_not_names(self):
        for date in ("0{}-Jan-2024", "2024-01-0{}T10:00:00Z"):
            text = "".join(f"{date.format(n)},r{n},{net(n)}\n" for n in (1, 2))
            self.expect("nsapzone hosts", listed(1, 2), stdin=text)

    def test_the_data_of_a_nornir_host_does_not_name_it(self):
        text = (
            f"r1: {{hostname: 10.0.0.1, data: {{isis_net: {net(1)}, name: spare}}}}\n"
            f"r2: {{hostname: LOCALHOST, data: {{isis_net: {net(2)}}}}}\n"
        )
        self.expect("nsapzone hosts", listed(1, 2), stdin=text)

    def test_a_configuration_that_lost_zeros(self):
        text = "hostname r1\nrouter isis\n net 49.0001.0100.000.001.00\n"
        self.refuse("nsapzone hosts --strict", "<stdin>:3:", "zero", stdin=text)


class Ignore(ToolTest):
    def setUp(self):
        super().setUp()
        for number, path in enumerate(
            ["r1.cfg", "old/r2.cfg", "site/old/r3.cfg", "site/r4.txt"], 1
        ):
            self.write(f"repo/{path}", config(number))

    def test_a_pattern_matches_a_name_or_a_path_below_the_folder(self):
        for patterns, left in {
            "old": "r1 r4",
            "old/": "r1 r4",
            "./old": "r1 r3 r4",
            "site/old": "r1 r2 r4",
            "*/old": "r1 r2 r4",
            "site/*.cfg": "r1 r2 r3 r4",
            "*.txt r[12].*": "r3",
            "repo": "r1 r2 r3 r4",
        }.items():
            options = " ".join(f"--ignore '{pattern}'" for pattern in patterns.split())
            for folder in ("repo", "repo/"):
                names = f"nsapzone hosts {options} {folder} | cut -f2 | sort | xargs"
                self.expect(names, left + "\n")

    def test_a_named_file_is_never_ignored(self):
        self.expect("nsapzone hosts --ignore '*' repo/r1.cfg", f"{net(1)}\tr1\n")

    def test_an_error_in_a_folder_gets_one_notice_of_the_option(self):
        for name in ("a.cfg", "b.cfg"):
            self.write(f"repo/{name}", config(9).replace("0009", "XXXX"))
        for command in ("hosts", "check", "refresh t"):
            self.assertEqual(self.sh(f"nsapzone {command} repo")[2].count("--ignore"), 1)
        self.assertNotIn("--ignore", self.sh("nsapzone hosts repo/a.cfg repo/old")[2])
        self.expect("nsaplookup --hosts repo --ignore '?.cfg' r1", f"{net(1)}\tr1\n")

    def test_an_ignored_file_protects_no_host(self):
        reverse = "nsapzone reverse -q --origin 49 --domain a.test --ns ns --changes -o rev repo"
        self.expect(f"{reverse}; : > repo/r1.cfg", None)
        self.refuse(reverse, "refusing to remove")
        self.expect(f"{reverse} --ignore r1.cfg | grep r1", f"-{net(1)}\tr1.a.test\n")
