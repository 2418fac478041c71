"""Input as people save it, and what one tool prints as the input of another."""

import json
import random

from harness import ToolTest, net, reverse_name

HOSTS = f"{net(1)}\tcore1\n{net(2)}\tcore2\n"
TABLES = {
    "hosts": f"# Köln\n{net(1)} core1\n\n{net(2)}  core2 # rack 2, left\n",
    "hosts with tabs": f"{net(1)}\tcore1 gw\n{net(2)}\t\tcore2\n",
    "hosts.atm": f"{net(1).replace('.', '')} core1\n{net(2).replace('.', '').upper()} core2\n",
    "csv": f'Site,Host Name,NSAP_Address\nKöln,core1,{net(1)}\n"Bonn, 2",core2,"{net(2)}"\n',
    "semicolons": f"sep=;\nNET;Ort;DEVICE\n{net(1)};;core1\n;;\n{net(2)};Bonn;core2;;\n",
    "titles": (
        "NSAP inventory,,\n2026 export,,\n,,\nExported 2026-12-21 10:30,,\n"
        f",name,net\n,core1,{net(1)}\n,core2,{net(2)}\n"
    ),
    "row numbers": f"#,site,hostname,address\n1,Bonn,core1,{net(1)}\n2,Köln,core2,{net(2)}\n",
    "notes of two lines": f'name,notes,nsap\ncore1,"moved\nin ""May""",{net(1)}\ncore2,,{net(2)}\n',
    "kept as text": f'name\tnsap\ncore1\t="{net(1)}"\ncore2\t\'{net(2)}\n',
    "markdown": (
        f"| Name | NET | Site, room |\n|---|:-:|---|\n| core1 | `{net(1)}` | a |\n"
        f"| core2 | **{net(2)}** | b |\n"
    ),
    "aligned": (
        f"Hostname  ISO address  Site\n--------  ---  ---\ncore1  {net(1)}  New York\n"
        f"core2  {net(2)}  Bonn\n"
    ),
    "no header": f"1234567890123456,core1,{net(1)},00:00:5e:00:53:01\n2,core2,{net(2)},\n",
    "two files joined": f"name,nsap\ncore1,{net(1)}\nname,nsap\ncore2,{net(2)}\n",
    "coloured": f"\x1b[01;31m\x1b[K{net(1)}\x1b[m\x1b[K core1\n{net(2)} \x1b[32mcore2\x1b[0m\n",
    "pasted": f"\u00a0{net(1)}\u200b\u00a0core1\n{net(2)[:9]}\u200b{net(2)[9:]} core2\n",
}


def saved_forms(text):
    for ending in ("\n", "\r\n", "\r"):
        lines = text.replace("\n", ending)
        yield from (lines.encode(), lines.rstrip(ending).encode("utf-8-sig"))
    windows = text.replace("\n", "\r\n")
    yield from (windows.encode(code) for code in ("utf-16", "utf-16-le", "utf-32"))
    yield ("\ufeff" + windows).encode("utf-16-be")
    yield windows.encode("cp1252", "ignore") + b"\x1a"


class Tables(ToolTest):
    def test_every_saved_form_gives_the_same_hosts(self):
        for kind, text in TABLES.items():
            forms = list(saved_forms(text))
            for number, data in enumerate(forms):
                self.write(f"{kind}/{number}", data)
            with self.subTest(kind):
                self.expect(f"nsapzone hosts '{kind}'/*", HOSTS * len(forms))

    def test_a_filter_changes_the_address_and_nothing_else(self):
        for kind in ("csv", "titles", "markdown", "notes of two lines", "kept as text"):
            wanted = TABLES[kind].replace(net(1), "0x" + net(1)).replace(net(2), "0x" + net(2))
            self.expect("nsapfmt --style zone", wanted, stdin=TABLES[kind])
            self.expect("nsap2ptr | ptr2nsap", TABLES[kind], stdin=TABLES[kind])
        self.expect("nsapfmt", "49.0001 K\udcf6ln\n", stdin=b"490001 K\xf6ln\r\n")

    def test_yaml(self):
        text = 'net: "%s"  # core1\n- %s\n'
        self.expect(
            "nsapfmt --style hex",
            text % ("49000100000000000100", "49000100000000000200"),
            stdin=text % (net(1), net(2)),
        )
        for line in ("- {name: r1, net: %s}\n", 'nets: ["%s"]\n'):
            self.expect("nsapfmt --style zone", line % ("0x" + net(1)), stdin=line % net(1))

    def test_lookups_take_the_address_or_else_the_name(self):
        self.write("known", HOSTS)
        self.write("asked", f"Spares\nsite,name,nsap\nBonn,core2,\nBonn,old,{net(1)}\n")
        del self.environment["NSAP_SERVER"]
        self.expect("nsaplookup --hosts known --short -f asked", f"{net(2)}\ncore1\n")
        self.expect(
            "nsaplookup --hosts known --short --forward", f"{net(2)}\n", stdin=f"{net(1)} core2\n"
        )

    def test_a_host_named_like_a_header_is_looked_up(self):
        del self.environment["NSAP_SERVER"]
        self.write("known", f"{net(1)} a\n{net(2)} net\n")
        for text, wanted in (
            ("a\nnet\na\n", f"{net(1)}\n{net(2)}\n{net(1)}\n"),
            ("net\n", f"{net(2)}\n"),
            (f"NET\n{net(1)}\n", "a\n"),
        ):
            self.write("asked", text)
            self.expect("nsaplookup --hosts known --short -f asked", wanted)
            self.expect("cat asked | nsaplookup --hosts known --short", wanted)

    def test_a_workbook_is_named_as_one(self):
        self.refuse("nsapfmt", "save it as CSV", stdin=b"PK\3\4\x14\0")

    def test_a_column_that_is_not_there(self):
        self.expect("nsapfmt --column old -f inventory.csv", None, "no header row names", status=2)
        self.refuse("nsapfmt --column 3 '49.0001 a'", "has no column 3")

    def test_names_stay_text(self):
        for name in (
            '"a b"',
            "a;b",
            "a(b",
            "$INCLUDE",
            "@",
            "a\\010b",
            "\x1b[2J",
            "a" * 64,
            "a..b",
        ):
            self.refuse(
                "nsap2ptr --rr --domain test", "<stdin>:2:", stdin=f"nsap,name\n{net(1)},{name}\n"
            )
        self.expect(
            "nsap2ptr --rr --invalid keep",
            '; ab,"x\n; y\\x1b"\n',
            stdin='nsap,name\nab,"x\ny\x1b"\n',
        )
        line = self.expect("nsapfmt --json --invalid keep", None, stdin=b'"\\ \xff\x1b\n')
        self.assertEqual(json.loads(line), {"input": '"\\ \ufffd\x1b', "address": None})


class Sources(ToolTest):
    def test_a_folder_is_read_in_order_of_path_and_accounted_for(self):
        self.write("d/b/hosts", f"{net(2)} core2\n")
        self.write("d/a", f"{net(1)} core1\n")
        self.write("d/.old", f"{net(3)} gone\n")
        self.write("d/README", "Routers are in b/.\nAsk at desk 12.\n")
        self.write("d/ip.csv", "name,ip\ncore1,192.0.2.1\n")
        self.write("d/empty", "")
        self.write("elsewhere/hosts", f"{net(4)} far\n")
        (self.home / "d/link").symlink_to("../elsewhere")
        self.expect("nsapzone hosts d", HOSTS, "skipped 3 files")
        self.expect("nsapzone hosts -v d", HOSTS, "d/README: skipped", "d/a: a table", "1 host")
        self.write("d/rounded.csv", "name,net\ncore3,4.9E+19\n")
        self.refuse("nsapzone hosts d", "d/rounded.csv:2:", "spreadsheet")
        self.write("d/notes", "The first router\nwill get the NET\n" * 5 + f"of {net(5)} in May\n")
        self.refuse("nsapzone hosts d", "d/notes:11: warning")

    def test_a_file_of_no_known_kind_gets_one_error_and_later_files_are_read(self):
        self.write("a.xml", f"<?xml version='1.0'?>\n<r><net>{net(1)}</net></r>\n")
        self.write("b.gz", b"\x1f\x8b\x08\x00")
        self.write("c", "hello\nworld\n")
        self.write("d", f"{net(1)}x core1\n")
        status, out, err = self.sh("nsapzone hosts a.xml b.gz c d")
        self.assertEqual((status, out), (1, ""))
        blamed = [line.split(":")[1] for line in err.splitlines()]
        self.assertEqual(blamed, [" a.xml", " b.gz", " c", " d"])

    def test_only_errors_that_repeat_are_counted(self):
        rows = f"{net(1)} a\n" + f"{net(2)}0 b\n" * 25 + f"{net(3)} c/d\n"
        err = self.sh("nsapzone hosts", rows)[2]
        self.assertEqual((err.count("odd number"), err.count("c/d")), (10, 1))
        self.assertIn("15 more errors", err)
        self.assertEqual(self.sh("nsap2ptr --rr --domain t", rows)[2].count("odd number"), 25)

    def test_two_columns_of_addresses_get_one_error(self):
        rows = "".join(f"r{n},{net(n)},{net(n, '0002')}\n" for n in range(1, 4))
        for command in ("nsapzone hosts", "nsap2ptr --rr --domain t"):
            status, out, err = self.sh(command, rows)
            self.assertEqual((status, out, err.count("\n"), err.count("--column")), (1, "", 1, 1))

    def test_rows_of_units_and_totals_are_about_no_host(self):
        rows = f"name,net,cost\n,,$\ncore1,{net(1)},5\ncore2,{net(2)},7\nTotal,,12\n"
        self.expect("nsapzone hosts", HOSTS, "skipped 2 rows", stdin=rows)

    def test_an_excluded_alias_is_left_out(self):
        command = "nsapzone forward --domain t --exclude 'old.*' | awk '/CNAME/ { print $1 }'"
        self.expect(command, "gw.t.\n", stdin=f"{net(1)} core1 old gw\n")

    def test_area_wins_over_the_column(self):
        rows = "name,area,system id\ncore1,49.0002,0000.0000.0001\ncore2,49.0001,0000.0000.0002\n"
        self.expect("nsapzone hosts --area 49.0001", HOSTS, "<stdin>:2: warning", stdin=rows)

    def test_a_header_is_answered_before_its_rows_come(self):
        self.expect(
            'coproc nsapfmt; for line in name,net r,49000100000000000100; '
            'do echo $line >&"${COPROC[1]}"; '
            'read -t 20 -r out <&"${COPROC[0]}"; echo $out; done',
            f"name,net\nr,{net(1)}\n",
        )

    def test_the_short_path_agrees_with_the_general_one(self):
        """--within turns the short path off."""
        rng = random.Random(1629)
        every_prefix = " ".join(f"--within {digit:x}/4" for digit in range(16))
        for separator in " \t,":
            lines = [f"{net(1)}{separator}r"] * 200
            for _ in range(3000):
                text = rng.choice([net(rng.randrange(10**6)), "49" + rng.randbytes(9).hex()])
                if rng.random() < 0.2:
                    at = rng.randrange(1, len(text))
                    text = text[:at] + rng.choice(".Ag:0") + text[at + 1 :]
                tail = rng.choice(
                    ["r1", net(2), "NS+49000119216800100100", '"a', "a" * 70, "é", "# x"]
                )
                lines.append(text + rng.choice(["", separator + tail]) + rng.choice(["", "\r"]))
            self.write("in", "\n".join(lines) + "\n")
            for tool in ("nsapfmt", "nsap2ptr", "nsap2ptr --origin 49"):
                general = self.sh(f"{tool} {every_prefix} -f in")
                self.assertTrue(self.sh(f"{tool} -f in") == general, tool)
        self.sh("nsap2ptr -f in | cut -d, -f1 > names")
        general = self.sh(f"ptr2nsap {every_prefix} -f names")
        self.assertTrue(self.sh("ptr2nsap -f names") == general)


class Guesses(ToolTest):
    def test_two_candidates_for_the_name_get_one_warning(self):
        rows = f"Bonn,core1,{net(1)}\nLyon,core2,{net(2)}\n"
        for command in ("nsapzone hosts", "nsap2ptr --rr --domain t"):
            status, _, err = self.sh(command, rows)
            self.assertEqual((status, err.count("\n")), (0, 1))
            self.assertIn("--name-column 2 ('core1')", err)
        self.expect("nsapzone hosts --strict --name-column 2", HOSTS, stdin=rows)

    def test_a_pipe_that_was_answered_at_once_gets_the_warnings_of_a_file(self):
        for rows, message in (
            (f"{net(1)} bonn core1\n{net(2)} bonn core2\n", "--name-column 3"),
            (f"49.0001.0000 core1\n{net(2)} core2\n", "<stdin>:1: warning: '49.0001.0000' has 5"),
            (f"#host,site,net\na,b,{net(1)}\n#site,host,net\nc,d,{net(2)}\n", ":3: warning"),
            ("08:15:42 CET\n", "unassigned AFI"),
        ):
            for command in ("nsap2ptr --rr --domain t", "nsapzone hosts --input table"):
                self.expect(command, None, message, stdin=rows)
        self.expect("nsapzone hosts --column 1", "08.1542\tCET\n", stdin="08:15:42 CET\n")

    def test_a_shifted_row_is_not_skipped_as_empty(self):
        start = f"host,site,net\ncore1,lon,{net(1)}\n"
        command = "nsapzone hosts -q --skip-empty"
        self.refuse(command, "<stdin>:3:", "column 2", stdin=f"{start}core2,{net(2)}\n")
        self.expect(command, None, "<stdin>:3: warning", stdin=f"{start}core2,{net(2)},\n")

    def test_areas_without_dots(self):
        rows = "host,area,loopback\nr1,%s,10.0.0.1\n"
        self.expect("nsapzone hosts", "49.0001.0100.0000.0001.00\tr1\n", stdin=rows % "490001")
        self.expect("nsapzone hosts", None, "assigned AFI", stdin=rows % "0001")

    def test_a_sentence_is_not_a_table(self):
        self.refuse("nsapzone hosts", "--input", stdin=f"We will add {net(1)} in May.\n")

    def test_a_table_of_system_ids_serves_lookups(self):
        del self.environment["NSAP_SERVER"]
        for text in ("0100.7700.0001 r1\n", "TID,IP,System ID\nr1,192.0.2.1,0100.7700.0001\n"):
            self.write("ids", text)
            self.expect("nsaplookup --hosts ids --short 0100.7700.0001 r1", "r1\n0100.7700.0001\n")
            self.refuse("nsapzone hosts ids", "--area")

    def test_plain_rows_of_hosts_are_read_as_the_others_are(self):
        """A blank at the start of a line turns the fast path off."""
        rng = random.Random(1637)
        names = ["r1", "edge1", "a.b", "x.", "cafe", "NULL", "IN", "a b", '"r"', "é", "r,", ""]
        for separator in " \t,":
            rows = [f"{net(1)}{separator}r"] * 120
            for number in range(400):
                key = rng.choice([net(number), net(number, "0002"), net(number)[:-1] + "6"])
                rows.append(key + separator + rng.choice(names) + rng.choice(["", "\r"]))
            command = "nsap2ptr --rr --domain t --origin 49.0001"
            plain, indented = (
                self.sh(command, "".join(f"{start}{row}\n" for row in rows)) for start in ("", " ")
            )
            self.assertEqual(plain, indented)


class Filters(ToolTest):
    def test_only_and_outside(self):
        rows = f"# routers\nname,net\n\nr1,{net(1)}\nr2,{net(2, '0002')}\n"
        self.expect("nsapfmt --only --outside 49.0001", net(2, "0002") + "\n", stdin=rows)
        self.expect("nsap2ptr --only | ptr2nsap --outside 49.0002", net(1) + "\n", stdin=rows)
        self.expect("nsapfmt --only", f"{net(1)}\n{net(2)}\n" * 2, stdin=HOSTS * 2)
        self.expect(
            "nsap2ptr --rr --only --domain t --outside 49.0001 | cut -f4", "r2.t.\n", stdin=rows
        )

    def test_selectors_are_the_rest_of_the_line(self):
        line = "\"ftam\"/'01'H/NS+490001000000000001%s\n"
        self.expect("nsapfmt --style isode --sel 06", line % "06", stdin=line % "00")
        for joint in "_|":
            two = line % f"00{joint}NS+49000100000000000200"
            self.refuse("nsapfmt", "could each be", stdin=two)

    def test_snmpwalk(self):
        line = ".1.3.6.1.2.1.138.1.1.2.2.1.1.0 = Hex-STRING: 49" + " 01" * 15 + " \n"
        self.expect("nsapfmt --only --style hex", "49" + "01" * 15 + "\n", "hexOutput", stdin=line)
        self.refuse("nsapfmt", "<stdin>:1:", stdin=".1.3.6.1.3.1.3.0 = INTEGER: up\n")
        self.expect("nsapfmt", f"{net(1)} = r1\n", stdin=f"{net(1)} = r1\n")

    def test_ptr2nsap_names_the_tool_for_master_files_once(self):
        status, _, err = self.sh("ptr2nsap", "$TTL 60\n0.0.1 IN PTR r1.example.\n")
        self.assertEqual((status, err.count("nsapzone hosts")), (1, 1))


class RoundTrips(ToolTest):
    def setUp(self):
        super().setUp()
        rng = random.Random(1706)
        starts = ["49", "47000580", "39840f80", "470027", "350000", "350001", "5400728722", ""]
        self.addresses = [
            (rng.choice(starts) + rng.randbytes(60).hex())[: 2 * octets]
            for octets in range(1, 61)
            for _ in range(20)
        ]

    def table(self, addresses, prefix=""):
        return "".join(f"{prefix}{digits}\th{n}.test\n" for n, digits in enumerate(addresses))

    def test_every_style_reads_back_in_every_tool(self):
        wanted = self.table(self.addresses)
        for style in "fields zone isis pairs atm hex generic isode rfc1348".split():
            for case in ("", "--upper"):
                printed = self.expect(
                    f"nsapfmt --long --style {style} {case}",
                    None,
                    stdin=self.table(self.addresses, "0x"),
                )
                for reader in (
                    "nsapfmt --long --style hex",
                    "nsapzone hosts --long --style hex",
                    "nsap2ptr --long | ptr2nsap --long --style hex",
                ):
                    with self.subTest(f"{style} {case} | {reader}"):
                        status, out, err = self.sh(reader, printed)
                        others = [line for line in err.splitlines() if "its selector" not in line]
                        self.assertEqual((status, others[:3]), (0, []))
                        self.assertTrue(out == wanted)

    def test_every_dialect(self):
        short = [digits for digits in self.addresses if len(digits) <= 62]
        for options, names in (
            ("", [reverse_name(d, "NSAP.INT.") for d in short]),
            ("--dialect draft", [reverse_name(d, "NSAP.") for d in short]),
            ("--dialect rfc1348", [d[::-1] + ".nsap-in-addr.arpa." for d in short]),
        ):
            self.expect(
                f"nsap2ptr --long {options}", self.table(names), stdin=self.table(short, "0x")
            )
            self.expect("ptr2nsap --long --style hex", self.table(short), stdin=self.table(names))


class Options(ToolTest):
    def test_values_reach_the_tools_as_typed(self):
        self.expect(
            "nsapfmt --invalid keep '[a,b]' '[]' '{}' %% ++ -- -z --",
            "[a,b]\n[]\n{}\n%%\n++\n-z\n--\n",
        )
        self.write("a", "4902\n")
        self.expect(
            "nsapfmt 4901 -f a 4903 - -fa", "49.01\n49.02\n49.03\n49.04\n49.02\n", stdin="4904\n"
        )

    def test_a_dropped_request_gets_a_warning_and_an_implied_one_none(self):
        for command, flag in {
            "nsapfmt --extract --invalid keep": "--invalid",
            "nsapfmt --get afi --style zone": "--style",
            "nsapfmt --id-scheme hex-left": "--id-scheme",
            "nsapfmt --color always": "--color",
            "nsap2ptr --keep-sel": "--keep-sel",
            "nsap2ptr --id-scheme hex-left": "--id-scheme",
        }.items():
            self.expect(f"{command} {net(1)}", None, f"warning: {flag} has no effect")
        self.expect(f"nsap2ptr --dialect rfc1348 --long {net(1)}", None)
        self.expect(f"nsapfmt --explain --json {net(1)}", None)

    def test_wrong_usage(self):
        for command, message in {
            "nsapfmt --stlye hex": "did you mean --style?",
            "nsapfmt --style= hex": "--style needs a value",
            "nsapfmt --style": "--style needs a value",
            "nsapfmt --style hex --style isis": "twice",
            "nsapfmt --style isi": "did you mean isis?",
            "nsapfmt --upper=no": "upper",
            "nsapfmt --get area,sell": "did you mean sel?",
            "nsapfmt --sel 6": "two hex digits",
            "nsapfmt --column 0": "numbered from 1",
            "nsapfmt --area 47000580005a0000000001e133ff": "1 to 13 octets",
            "nsap2ptr --rr --ttl 1h1": "not a TTL",
            "nsap2ptr --rr --ttl 2147483648": "not a TTL",
            "nsap2ptr --dialect draft --origin 9.4.nsap.int": "not under NSAP",
            "nsap2ptr --origin 9.4.nsap.example": "--suffix",
            "nsap2ptr --origin .": "no hex digits",
            "nsaplookup --timeout nan a": "nan",
            "nsaplookup --jobs 1025 a": "1 to 1024",
            "nsaplookup -p 0x35 a": "0x35",
            "nsaplookup @10.1 a": "not a server",
            "nsaplookup --short --rr a": "do not go together",
            "netlookup --from Name a": "--from needs --to",
            "nsapzone revers": "did you mean reverse?",
            "nsapzone upgrade a b": "one file",
        }.items():
            self.refuse(command, message, status=2)

    def test_an_unreadable_file_does_not_stop_the_others(self):
        self.expect(
            "nsapfmt -f missing -f routers 4901",
            "49.01\n",
            "missing: No such file",
            "routers: Is a directory; name the files in it",
            status=3,
        )
