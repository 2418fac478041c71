"""nsapzone refresh: its table, and what becomes of the rows of each file."""

import json
import os
import random
import time

from harness import HERE, SOA, ToolTest, config, net, page

HEAD = "# nsapzone format 1 hosts\nNSAP\tname\tsource\n"
REFRESH = "nsapzone refresh -q t"
# Root can read anything, unless it gives up that power.
AS_USER = "setpriv --bounding-set -dac_override,-dac_read_search " * (os.geteuid() == 0)


def changes(sign, *numbers):
    return "".join(f"{sign}{net(n)}\tr{n}\n" for n in numbers)


def rows(*numbers):
    return "".join(f"{net(n)} r{n}\n" for n in numbers)


class RefreshTest(ToolTest):
    def setUp(self):
        super().setUp()
        self.expect("rm -rf ./*")

    def back_up(self, *numbers, folder="cfg"):
        for number in numbers:
            self.write(f"{folder}/10.0.0.{number}", config(f"r{number}", net(number)))

    def column(self, number, table="t"):
        return [row.split("\t")[number] for row in self.read(table).splitlines()[2:]]

    def assert_names(self, *numbers):
        self.assertEqual(self.column(1), [f"r{n}" for n in numbers])

    def assert_kept(self, command, *messages, status=1):
        before = self.read("t")
        self.expect(command, "", *messages, status=status)
        self.assertEqual(self.read("t"), before)


class Table(RefreshTest):
    def test_a_table_of_format_1_is_recognised_and_updated(self):
        stored = (HERE / "stored" / "format-1-hosts.tsv").read_text()
        table = self.write("site/t", stored)
        gosip = "47000580ffff000000000100010a0b0c0d020400"
        self.write("extra.txt", f"NSAP name\n49.0001/24 area1\n{gosip} gosip.example.org.\n")
        for name in ("10.0.0.1", "copy of\tr1\\"):
            self.write(f"site/cfg/{name}", config("r1", net(1)))
        self.write("site/cfg/10.0.0.2", config("R2.lon", net(2)))
        inode = table.stat().st_ino
        self.expect("nsapzone refresh -q site/t site/cfg extra.txt")
        self.assertEqual(table.stat().st_ino, inode)
        self.expect("nsapzone hosts --strict site/t | wc -l", "5\n")

        self.back_up(3, folder="site/cfg")
        self.write("site/cfg/copy of\tr1\\", "")
        self.expect(
            "nsapzone refresh -q site/t site/cfg extra.txt", changes("+", 3), "r1", status=1
        )
        self.assertEqual(self.read("site/t"), f"{stored}{net(3)}\tr3\t./cfg/10.0.0.3\n")

    def test_zones_from_the_table_equal_those_from_its_sources(self):
        self.write("cfg/a", config("a.lon", net(1)))
        self.write("cfg/b.txt", f"{net(2)} b.example.org.\n{net(3)} c\n{net(4)[:-3]}.01/80 d\n")
        self.write("cfg/e.zone", f"$ORIGIN example.com.\n{SOA}e NSAP 0x{net(5)}\n")
        self.expect(f"{REFRESH} cfg", None)
        self.assertEqual(self.column(1), ["a.lon", "b.example.org.", "c", "d", "e.example.com."])
        hosts = "nsapzone hosts --domain example.net"
        self.expect(f"{hosts} t", self.expect(f"{hosts} cfg", None))
        self.expect(f"{REFRESH} cfg")
        self.expect("nsapzone refresh --domain example.net full cfg/a", None)
        self.assertEqual(self.column(1, "full"), ["a.lon.example.net."])

    def test_names_that_a_table_cannot_hold_are_left_out(self):
        self.back_up(1)
        self.write("cfg/unnamed", config("none", net(2)))
        self.write("cfg/z.zone", f"$ORIGIN example.com.\n* NSAP 0x{net(3)}\n")
        self.expect(f"{REFRESH} cfg", changes("+", 1), "'none'", "'*.example.com'")
        self.expect("nsapzone hosts --strict t", f"{net(1)}\tr1\n")

    def test_a_short_address_does_not_spoil_the_table(self):
        self.back_up(1, 2, 3)
        self.write("cfg/z.zone", "$ORIGIN example.com.\na NSAP 0x49\nb NSAP 0x490001\n")
        self.expect(f"{REFRESH} cfg > /dev/null; {REFRESH} cfg")
        self.assertEqual(self.column(0)[:2], ["49/8", "49.0001/24"])
        self.expect("nsapzone diff --strict cfg t")

    def test_a_change_of_source_alone_is_written_and_not_printed(self):
        self.back_up(1)
        self.expect(f"{REFRESH} cfg; mv cfg new; {REFRESH} --max-removals 0 new", changes("+", 1))
        self.assertEqual(self.column(2), ["./new/10.0.0.1"])

    def test_sources_do_not_depend_on_the_working_directory_or_resolve_links(self):
        self.back_up(1, folder="disk/monday")
        self.expect("mkdir -p var/state backups; ln -s ../disk/monday backups/latest")
        self.expect("ln -s var/state state; ln -s state/t link")
        wanted = f"{HEAD}{net(1)}\tr1\t../../backups/latest/10.0.0.1\n"
        for command in (
            "nsapzone refresh var/state/t backups/latest",
            "nsapzone refresh state/t ./backups//latest/.",
            "nsapzone refresh link $PWD/backups/latest/10.0.0.1",
            "cd state; nsapzone refresh t ../../backups/latest/",
            "cd backups/latest; nsapzone refresh ../../state/t .",
            "PWD=/ nsapzone refresh state/t backups/../backups/latest",
        ):
            with self.subTest(command):
                self.expect(f"rm -f state/t; {command}", changes("+", 1))
                self.assertEqual(self.read("var/state/t"), wanted)

    def test_an_included_record_belongs_to_the_file_that_includes_it(self):
        self.write("z", "$ORIGIN example.com.\n$INCLUDE part\n")
        self.write("part", f"a NSAP 0x{net(1)}\n")
        self.back_up(2)
        self.expect(f"{REFRESH} z cfg", None)
        self.assertEqual(self.column(2), ["./z", "./cfg/10.0.0.2"])
        self.write("part", "a NSAP 0x4\n")
        self.assert_kept(f"{REFRESH} z cfg", "part:1", "z: keeping 'a.example.com'")
        self.assert_kept(f"rm part; {REFRESH} z cfg", "$INCLUDE", "z: keeping")

    def test_the_table_is_never_its_own_source(self):
        self.back_up(1, 2, folder=".")
        self.expect(f"{REFRESH} .", changes("+", 1, 2))
        self.assert_kept(f"{REFRESH} t", "other than the table", status=2)
        self.expect(f"rm 10.0.0.2; ln -s t alias; {REFRESH} . *", changes("-", 2))

    def test_other_files_are_refused_and_left_alone(self):
        self.back_up(1)
        row = f"{net(1)}\tr1\t./cfg/10.0.0.1\n"
        for text, message in (
            ("", "not a table"),
            (row, "not a table"),
            ("\x1f\x8b\x08".encode("latin-1"), "gzip"),
            (HEAD.replace("1", "2") + row, "a later nsapzone"),
            (HEAD.partition("NSAP")[0] + row, "t:2"),
            (HEAD + row + row[:-16], "t:4"),
            (HEAD + row.replace("./", ""), "t:3"),
            (HEAD + row.replace("r1", "r 1"), "t:3"),
            (HEAD + row[1:], "t:3"),
            (HEAD + "#" + row, "t:3"),
        ):
            with self.subTest(text):
                self.write("t", text)
                self.assert_kept(f"{REFRESH} cfg", message, status=3)

    def test_a_table_that_an_editor_has_saved_is_read(self):
        self.back_up(1, 2)
        lines = [f"{net(n)}\tr{n}\t./cfg/10.0.0.{n}" for n in (2, 1, 2)]
        self.write("t", ("\ufeff" + HEAD + "\n\n".join(lines)).replace("\n", "\r\n"))
        self.assert_kept(f"{REFRESH} cfg", status=0)

    def test_usage(self):
        self.back_up(1)
        self.expect("mkfifo pipe")
        for operands in ("", "t", "- cfg", "t -", "t pipe", "t <(:)", "t /dev/stdin < cfg/*"):
            self.refuse(f"nsapzone refresh {operands}", "refresh", status=2)
        for option in ("--within 49", "--outside 49", "--exclude r1"):
            self.refuse(f"{REFRESH} {option} cfg", option.split()[0], status=2)
        self.refuse(f"{REFRESH} cfg missing", "missing", status=3)
        self.expect(f"{REFRESH} --dry-run cfg; ls", changes("+", 1) + "cfg\npipe\n")


class FaultyFiles(RefreshTest):
    def setUp(self):
        super().setUp()
        self.back_up(1, 2)
        self.expect(f"{REFRESH} cfg", changes("+", 1, 2))

    def test_a_faulty_file_keeps_its_rows_and_stops_nothing(self):
        other = config("r9", net(9))
        for text in (
            "",
            "% Authorization failed.\n",
            "hostname r2\n",
            b"\x1f\x8b\x08\0",
            "<rpc-reply/>\n",
            other + " net 49.0001.XXXX\n",
            other + "x" * (1 << 21) + "\n",
            config("r2", net(2)[:-3]),
            f"hostname r2\nrouter isis\n net {net(2)[:-8]}",
            f"hostname r2\nrouter isis\n net {net(2)[:-3]}.01",
            f"router isis\n net {net(2)}\nhostname r",
        ):
            for operands in ("cfg", "cfg/*"):
                with self.subTest(text=text[:80], operands=operands):
                    self.write("cfg/10.0.0.2", text)
                    self.back_up(3)
                    message = f"cfg/10.0.0.2: keeping 'r2' ({net(2)})"
                    self.expect(f"{REFRESH} {operands}", changes("+", 3), message, status=1)
                    self.expect("sed -i /r3/d t")
                    self.assert_names(1, 2)

    def test_a_last_line_with_no_end_matters_only_if_a_row_would_be_lost(self):
        self.write("cfg/10.0.0.2", config("r2", net(2)) + f" net {net(2, '0002')}")
        self.expect(f"{REFRESH} cfg", f"+{net(2, '0002')}\tr2\n")
        self.write("cfg/10.0.0.2", config("r2", net(2)) + "end")
        self.expect(f"{REFRESH} cfg", f"-{net(2, '0002')}\tr2\n")
        self.write("cfg/10.0.0.2", config("r", net(2)) + "end")
        self.expect(f"{REFRESH} cfg", f"-{net(2)}\tr2\n+{net(2)}\tr\n")

    def test_any_file_that_is_cut_inside_its_last_host_keeps_its_rows(self):
        address = net(12)
        for text, cuts in {
            f"{net(3)} r3\n{address} core12\n": (2, 6),
            f"name,NET\ncore12,{address}\n": (4, 6, 19),
            f"isis_net: {address}\nhostname: core12\n": (2,),
            f"$ORIGIN a.test.\ncore12 NSAP 0x{address}\n": (6, 24),
        }.items():
            self.write("other", text)
            self.expect(f"{REFRESH} cfg other", None)
            for cut in cuts:
                with self.subTest(text[:-cut]):
                    self.write("other", text[:-cut])
                    self.assert_kept(f"{REFRESH} cfg other", "keeping", "'core12")
        self.write("other", rows(3, 4))
        self.expect(f"{REFRESH} cfg other", None)
        self.write("other", rows(4).strip())
        self.expect(f"{REFRESH} cfg other", changes("-", 3))

    def test_a_name_from_the_path_matters_only_if_a_name_would_be_lost(self):
        self.write("cfg/edge.conf", config("r3", net(3)))
        self.expect(f"{REFRESH} cfg", changes("+", 3))
        self.write("cfg/edge.conf", f"router isis\n net {net(3)}\n")
        self.assert_kept(f"{REFRESH} cfg", "keeping 'r3'", "host name")
        self.expect(f"sed -i /r3/d t; {REFRESH} cfg", f"+{net(3)}\tedge\n")
        self.write("cfg/edge.conf", f"router isis\n net {net(4)}\n")
        self.expect(f"{REFRESH} cfg", f"-{net(3)}\tedge\n+{net(4)}\tedge\n")

    def test_with_strict_a_warning_is_an_error_of_its_own_file(self):
        self.write("cfg/10.0.0.2", config("r2", net(5)) + f"mystery {net(6)}\n")
        self.back_up(3)
        self.expect(f"{REFRESH} --strict cfg", changes("+", 3), "keeping 'r2'", status=1)
        self.expect(f"{REFRESH} cfg", f"-{net(2)}\tr2\n+{net(5)}\tr2\n", "warning")

    def test_a_faulty_file_with_no_rows_adds_none(self):
        self.write("cfg/list", rows(3) + f"{net(4)[:-1]} r4\n")
        self.assert_kept(f"{REFRESH} cfg", "list:2")
        self.write("cfg/list", "Password:\n")
        self.assert_kept(f"{REFRESH} cfg", status=0)

    def test_what_cannot_be_read_or_followed_keeps_its_rows(self):
        self.back_up(3, folder="cfg/north")
        self.expect(f"{REFRESH} cfg", changes("+", 3))
        for damage, operand, repair in (
            ("chmod 0 cfg/north/*", "cfg", "chmod 644 cfg/north/*"),
            ("chmod 0 cfg/north", "cfg", "chmod 755 cfg/north"),
            ("chmod 444 cfg/north", "cfg", "chmod 755 cfg/north"),
            ("chmod 111 cfg", "cfg/.", "chmod 755 cfg"),
            ("mv cfg/north n; ln -s ../n cfg/north", "cfg", "rm cfg/north; mv n cfg/north"),
            ("mv cfg/north n; ln -s nowhere cfg/north", "cfg", "rm cfg/north; mv n cfg/north"),
            ("mv cfg/north n; mkfifo cfg/north", "cfg", "rm cfg/north; mv n cfg/north"),
        ):
            with self.subTest(damage):
                self.assert_kept(f"{damage}; {AS_USER}{REFRESH} {operand}", "keeping", "'r3'")
                self.expect(repair)
        self.expect("mkdir n; rm -r cfg/north; ln -s ../n cfg/north")
        self.expect(f"{REFRESH} cfg cfg/north", changes("-", 3), "holds no files")

    def test_files_that_are_gone_ignored_or_no_longer_named_lose_their_rows(self):
        self.expect(f"{REFRESH} --dry-run cfg/10.0.0.1", changes("-", 2))
        self.expect(f": > cfg/10.0.0.2; {REFRESH} --dry-run --ignore '*.2' cfg", changes("-", 2))
        self.expect(f"rm cfg/10.0.0.2; {REFRESH} cfg", changes("-", 2))

    def test_an_empty_file_with_no_rows_gets_a_warning_when_it_matters(self):
        self.write("cfg/renamed", "")
        self.expect(f"{REFRESH} cfg")
        self.expect("nsapzone refresh -q new cfg", changes("+", 1, 2), "cfg/renamed: warning")
        self.expect(f"rm cfg/10.0.0.2; {REFRESH} cfg", changes("-", 2), "cfg/renamed: warning")

    def test_documentation_and_copies_are_used_only_if_named_or_known(self):
        copies = ["a~", "a,v", "a.bak", "r.example.org.new", "a.old", "a.orig", "a.log", "a.b.md"]
        for name in copies:
            self.write(f"cfg/{name}", config("r9", net(9)))
        self.expect("nsapzone refresh --strict t cfg")
        self.expect("nsapzone refresh -v t cfg", "", *(f"{name}: skipped" for name in copies))
        self.write("cfg/r3.example.org", config("r3", net(3)))
        self.expect(f"{REFRESH} cfg cfg/a.bak", changes("+", 3, 9))
        self.assert_kept(f"{REFRESH} cfg", status=0)
        self.assert_kept(f": > cfg/a.bak; {REFRESH} cfg", "keeping 'r9'")


class FilesThatGoTogether(RefreshTest):
    def pages(self, count, *contents):
        for number, devices in enumerate(contents, 1):
            self.write(f"api/{number}.json", page(devices, count, number < len(contents)))

    def test_every_page_of_an_incomplete_reply_is_faulty(self):
        self.pages(4, [1, 2], [3], [4])
        self.back_up(5, folder="api")
        self.expect(f"{REFRESH} api", changes("+", 1, 2, 3, 4, 5))
        self.pages(4, [1], [2], [3, 4])
        self.expect("rm api/3.json api/10.0.0.5")
        self.expect(f"{REFRESH} api", changes("-", 5), "2.json: keeping 'r3'", "'r4'", status=1)
        self.assert_names(1, 2, 3, 4)
        self.refuse("nsapzone refresh new api", "1.json: adding no host", "no hosts")

    def test_a_host_that_moves_to_a_faulty_page_is_not_lost(self):
        self.pages(3, [1], [2, 3])
        self.expect(f"{REFRESH} api", changes("+", 1, 2, 3))
        self.pages(3, [1, 2], [3])
        self.expect(f"sed -i s/{net(1)}/{net(1)[:-1]}/ api/1.json")
        self.assert_kept(f"{REFRESH} api", "2.json: keeping 'r2'")

    def test_a_page_of_a_complete_reply_may_give_no_host(self):
        self.pages(3, [1, 2], [3])
        self.expect(f"{REFRESH} api", changes("+", 1, 2, 3))
        switch = {"name": "sw1", "custom_fields": {"isis_net": None}}
        self.write("api/2.json", json.dumps({"count": 3, "next": None, "results": [switch]}))
        self.expect(f"{REFRESH} api", changes("-", 3))

    def database(self, name, *numbers):
        lsps = [
            f"r{n}.00-00  0x00000005  0x1A2B  1100  0/0/0\n"
            f"  Area Address: 49.0001\n  Hostname: r{n}\n"
            for n in numbers
        ]
        head = "IS-IS Level-2 Link State Database:\nLSPID  LSP Seq Num  LSP Checksum\n"
        self.write(f"show/{name}", head + "".join(lsps))

    def names(self, *numbers):
        listed = "".join(f" 2     {net(n)[8:-3]} r{n}\n" for n in numbers)
        self.write("show/names", "Level  System ID      Dynamic Hostname\n" + listed)

    def test_a_database_is_faulty_if_a_router_lacks_its_system_id(self):
        self.database("db", 1, 2)
        self.names(1, 2)
        self.expect(f"{REFRESH} show", changes("+", 1, 2))
        self.names(1)
        self.assert_kept(f"{REFRESH} show", "db: keeping 'r1'", "'r2'")
        self.assert_kept(f": > show/names; {REFRESH} show", "db: keeping 'r1'")

    def test_each_database_has_rows_of_its_own(self):
        self.names(1)
        for name in ("a", "b"):
            self.database(name, 1)
        self.expect(f"{REFRESH} show", changes("+", 1))
        self.assertEqual(self.column(2), ["./show/a", "./show/b"])

    def test_a_list_of_names_may_lose_its_rows_to_a_database(self):
        self.names(1)
        self.expect(f"{REFRESH} --area 49.0001 show", changes("+", 1))
        self.database("db", 1)
        self.expect(f"{REFRESH} --area 49.0001 show")
        self.assertEqual(self.column(2), ["./show/db"])


class Removals(RefreshTest):
    def test_the_default_limit_is_30_percent_of_ten_or_more_names(self):
        self.write("list", rows(*range(10)))
        self.expect(f"{REFRESH} list", None)
        self.write("list", rows(*range(6)))
        self.assert_kept(f"{REFRESH} list", "4 of 10", "--max-removals")
        self.expect(f"{REFRESH} --dry-run list", changes("-", 6, 7, 8, 9), "4 of 10", status=1)
        self.write("list", rows(*range(7)))
        self.expect(f"{REFRESH} list", changes("-", 7, 8, 9))
        self.write("list", rows(0))
        self.expect(f"{REFRESH} list", changes("-", *range(1, 7)))

    def test_only_a_name_that_leaves_counts(self):
        self.write("list", rows(1, 2) + f"{net(1, '0002')} r1\n{net(2, '0002')} r2\n")
        self.expect(f"{REFRESH} list", None)
        self.write("list", rows(2) + f"{net(1, '0003')} R1\n{net(1, '0004')} R1\n")
        self.expect(f"{REFRESH} --max-removals 0 list", None)
        self.write("list", rows(2))
        self.assert_kept(f"{REFRESH} --max-removals 0 list", "1 of 2")
        self.expect(f"{REFRESH} --max-removals 1 list", None)

    def test_only_100_percent_lets_the_table_become_empty(self):
        self.back_up(1)
        self.expect(f"{REFRESH} cfg; rm cfg/*", None)
        self.assert_kept(f"{REFRESH} --max-removals 5 cfg", "100%")
        self.expect(f"{REFRESH} --max-removals 100% cfg", changes("-", 1), "holds no files")
        self.assertEqual(self.read("t"), HEAD)


class Replacing(RefreshTest):
    def setUp(self):
        super().setUp()
        self.write("list", rows(0))
        self.expect(f"{REFRESH} list", None)
        self.old = self.read("t")
        self.write("list", rows(*range(6000)))
        self.new = HEAD + "".join(f"{net(n)}\tr{n}\t./list\n" for n in range(6000))

    def test_a_failed_write_leaves_the_old_table(self):
        self.assert_kept(f"ulimit -f 8; {REFRESH} list", "too large", status=3)
        self.assert_kept(f"{REFRESH} list > /dev/full", "standard output", status=3)
        self.expect("ls -A", "list\nt\n")

    def test_a_kill_at_any_moment(self):
        rng = random.Random(3)
        caught_writing = 0
        for _ in range(20):
            self.write("t", self.old)
            self.expect("rm -f .t*")
            run = self.start(f"exec {REFRESH} list > /dev/null")
            while run.poll() is None and not any(self.home.glob(".t*")):
                pass
            time.sleep(rng.choice([0, 0.01]) * rng.random())
            run.kill()
            run.wait()
            caught_writing += any(self.home.glob(".t*"))
            self.assertTrue(self.read("t") in (self.old, self.new))
        self.assertGreater(caught_writing, 0)

    def test_runs_take_turns_so_each_change_is_printed_once(self):
        self.expect(f"for i in 1 2 3 4; do {REFRESH} list > out$i & done; wait")
        self.expect("cat out?", changes("+", *range(1, 6000)))
        self.assertTrue(self.read("t") == self.new)


class Model(RefreshTest):
    """Each night, the table must hold the last good backup of every router that is not retired."""

    PATHS = ("{n}", "rtr{n}-confg", "pop {n}/running-config", "dev{n}.example.pl", "10.1.1.{n}.set")
    LAYOUTS = (
        "! Last change\nhostname {name}\nrouter isis 1\n is-type level-2-only\n net {net}\nexit\n",
        "set system host-name {name}\nset interfaces lo0 unit 0 family iso address {net}\n",
        "{name}#show running-config\r\nhostname {name}\r\nrouter isis\r\n net {net}\r\n{name}#",
    )
    FAILURES = (
        b"",
        b"\n\n",
        b"Permission denied (publickey).\n",
        b"<html><body>502 Bad Gateway</body></html>\n",
        b'{"error": "timeout"}',
        b'Traceback (most recent call last):\n  File "fetch.py", line 3\nEOFError\n',
        b"% Invalid input detected at '^' marker.\n",
        bytes(range(256)),
    )

    def back_up_router(self, rng, router, may_fail):
        """Returns whether a router that has a row failed."""
        text = router["layout"].format(**router).encode()
        has_failed = may_fail and rng.random() < 0.2
        if not has_failed:
            router["row"] = f"{router['net']}\t{router['name']}\t./{router['path']}\n"
        elif "row" in router and rng.random() < 0.5:
            text = text[: rng.randrange(text.index(router["net"].encode()) + len(router["net"]))]
        else:
            text = rng.choice(self.FAILURES)
        self.write(router["path"], text)
        return has_failed and "row" in router

    def change(self, rng, routers, number):
        event, router = rng.randrange(4), rng.choice(routers or [None])
        if event == 0 or len(routers) < 8:
            path = "backups/" + rng.choice(self.PATHS).format(n=number)
            layout = rng.choice(self.LAYOUTS)
            routers.append(dict(path=path, layout=layout, name=f"r{number}", net=net(number)))
        elif event == 1:
            router["name"] = f"pe{number}-re0"
        elif event == 2:
            router["net"] = net(number, "0002")
        else:
            routers.remove(router)
            (self.home / router["path"]).unlink()

    def test_nights(self):
        for seed in range(3):
            rng, routers = random.Random(seed), []
            self.expect("rm -rf ./*")
            self.write("backups/README.md", f"```\n{config('example', net(999))}```\n")
            for night in range(60):
                self.change(rng, routers, night + 1)
                kept = [r for r in routers if self.back_up_router(rng, r, may_fail=night > 0)]
                status, _, err = self.sh("nsapzone refresh --strict t backups")
                context = f"seed {seed}, night {night}\n{err}"
                wanted = sorted(router["row"] for router in routers if "row" in router)
                self.assertEqual(self.read("t"), HEAD + "".join(wanted), context)
                self.assertEqual(err.count(": keeping '"), len(kept), context)
                if kept or len(wanted) == len(routers):
                    self.assertEqual(status, int(bool(kept)), context)
