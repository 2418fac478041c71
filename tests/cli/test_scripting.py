"""What a script can count on: -d, --strict, --invalid skip, --append and the short help."""

import csv
import io
import json
import random
import subprocess

from harness import ToolTest, net, reverse_name
from scripted import NXDOMAIN, PTR, SERVFAIL, ScriptedServer, nsap, number_in, record

KNOWN = f"{net(1)} r1\n{net(2)} r2\n49.0002{net(2)[7:]} r2\n{net(3)} r3\n"
# Each of these would mislead the detection of tables.
DISTRACTIONS = ["", "NET", "name", "# x", ";", "--", "7", "a,b", 'say "x"', "a|b", "x\ty", "x: y"]


def bare(number):
    return net(number).replace(".", "")


def as_csv(row, delimiter, quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=quoting, lineterminator="\n").writerow(row)
    return text.getvalue()


class Delimiter(ToolTest):
    def random_table(self, dice, delimiter, column):
        lines = []
        for number in range(150):
            row = dice.choices(DISTRACTIONS + [bare(999), net(998)], k=dice.randint(1, 5))
            if column < len(row) and dice.random() < 0.8:
                row[column] = dice.choice([bare(number), net(number), f" {net(number)} "])
            if delimiter == " ":  # a run of blanks cannot hold an empty cell, or keep a tab
                row = [cell.replace("\t", " ") or "x" for cell in row]
            lines.append(as_csv(row, delimiter, dice.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])))
        return lines

    def test_each_row_gives_the_cell_that_python_reads_whatever_the_other_rows_are(self):
        for seed in range(24):
            dice = random.Random(seed)
            delimiter, column = ",;|\t: "[seed % 6], dice.randrange(3)
            lines = self.random_table(dice, delimiter, column)
            command = f"nsapfmt -d '{delimiter}' --column {column + 1} --only --style hex"
            for _ in range(2):
                dice.shuffle(lines)
                rows = csv.reader(lines, delimiter=delimiter)
                cells = ["".join(row[column : column + 1]).strip() for row in rows]
                wanted = [cell.replace(".", "") for cell in cells if cell.startswith("49")]
                self.assertGreater(len(wanted), 30)
                _, out, _ = self.sh(command, "".join(lines))
                self.assertEqual(out.split(), wanted, seed)

    def test_the_rest_of_each_line_is_kept(self):
        self.expect(
            "nsapfmt -d ' ' --column 2", f"     10 {net(1)}\n", stdin=f"     10 {bare(1)}\n"
        )
        self.expect(f"nsapfmt -d : --column 3 a.cfg:12:{bare(1)}", f"a.cfg:12:{net(1)}\n")
        self.expect(f"""nsapfmt -d , '"{bare(1)}",{bare(2)}'""", f'"{net(1)}",{bare(2)}\n')
        self.expect("ptr2nsap -d , --column 2 x,1.0.0.0.9.4.nsap.int.", "x,49.0001\n")

    def test_a_delimiter_may_be_a_character_of_an_address_or_a_name(self):
        self.expect("nsapfmt -d . --only", "49\n" * 3, stdin=f"{net(1)}\n" * 3)
        self.expect("nsapzone hosts -d -", f"{net(1)}\ta\n" * 3, stdin=f"{net(1)}-a-b\n" * 3)

    def test_nothing_is_a_header_a_comment_or_a_statement(self):
        for line in ["NET,name", "# note", "----", f"clns host r9 {net(9)}", ",Total"]:
            text = f"{line}\n\n{bare(1)},r1\n"
            self.expect("nsapfmt -d ,", f"\n{net(1)},r1\n", "<stdin>:1", status=1, stdin=text)
            self.refuse("nsapzone hosts -d ,", "<stdin>:1", stdin=text)

    def test_a_header_is_asked_for_or_named(self):
        text = f"host,NET\nr1,{bare(1)}\n"
        for options in ["--header --column 2", "--column NET", "--column 2 --name-column host"]:
            self.expect(f"nsapfmt -d , {options}", f"host,NET\nr1,{net(1)}\n", stdin=text)
            self.expect(f"nsapzone hosts --strict -d , {options}", f"{net(1)}\tr1\n", stdin=text)
        self.refuse("nsapfmt -d , --column nsap", "no header row", status=2, stdin=text)

    def test_a_stray_quote_costs_only_its_own_line(self):
        for delimiter in ", ":
            text = f'{bare(1)}{delimiter}"a\n{bare(2)}{delimiter}b"\n'
            command = f"nsapfmt --only -d '{delimiter}'"
            self.expect(command, f"{net(2)}\n", "quote", status=1, stdin=text)

    def test_the_name_is_in_the_first_other_column(self):
        self.expect(
            f"nsap2ptr --rr -d '|' --column 3 'r1.example|Bonn|{net(1)}' | cut -f 4",
            "r1.example.\n",
        )
        self.write("known", KNOWN)
        self.environment["NSAP_SERVER"] = ""
        self.expect(f"nsaplookup --hosts known -d , --verify {net(1)},r1,r3", f"{net(1)}\tr1\n")
        self.refuse(f"nsaplookup --hosts known -d , --verify {net(1)},r3,r1", "mismatch")
        self.refuse("nsaplookup --hosts known -d , 'no name,r1'", "not a host name")

    def test_verify_never_passes_over_half_of_a_pair(self):
        self.write("known", KNOWN)
        self.environment["NSAP_SERVER"] = ""
        command = "nsaplookup --hosts known -d , --verify"
        self.expect(f"{command} r1,{net(1)}", f"{net(1)}\tr1\n")
        self.refuse(f"{command} r1,{net(3)}", "mismatch")
        self.refuse(f"{command} --name-column 2 {net(1)[:-1]}O,r3", net(1)[:-1])
        self.expect(f"{command} --name-column 5 {net(1)}", None, "column 5 has no name")
        self.expect(f"{command} --forward --name-column 2 Bonn,r1", f"{net(1)}\tr1\n")

    def test_it_never_describes_the_hosts_files(self):
        self.write("known", KNOWN)
        self.environment["NSAP_SERVER"] = ""
        self.expect("nsaplookup --hosts known -d : --column 2 x:r1", f"{net(1)}\tr1\n")

    def test_wrong_usage(self):
        for command in [
            "nsapfmt -d ab",
            "nsapfmt -d '\"'",
            "nsapfmt --header",
            "nsapfmt -d , --extract",
            "nsaplookup -d , --annotate",
            "nsapzone hosts -d , --input zone",
        ]:
            self.refuse(command, "--delimiter", status=2)


class Statuses(ToolTest):
    def test_strict_changes_only_the_status(self):
        self.write("twice", f"{net(1)} a\n49.0002{net(1)[7:]} b\n")
        for command in [
            f"nsapfmt {net(1)[:-3]}",
            f"nsap2ptr {net(1)[:-3]}",
            f"nsap2ptr --rr '{net(1)[:-2]}01 r1.example'",
            f"nsaplookup --hosts twice {net(1)[8:-3]}",
            "netlookup --rr --full '128.9.0.0/16 isi-net.isi.edu'",
        ]:
            status, out, err = self.sh(command)
            self.assertEqual((status, "warning" in err, bool(out)), (0, True, True), command)
            self.assertEqual(self.sh(f"{command} --strict"), (1, out, err))
        self.expect("ptr2nsap --strict 9.4.nsap.int", "49\n")

    def test_skip_drops_bad_lines_in_silence(self):
        text = f"{bare(1)}\nnot yet known\n{bare(2)}\n"
        self.expect("nsapfmt --invalid skip", f"{net(1)}\n{net(2)}\n", stdin=text)

    def test_skip_does_not_hide_that_a_whole_table_is_unreadable(self):
        self.write("two", "".join(f"{net(n)},{net(n + 5)},r{n}.example\n" for n in range(3)))
        self.refuse("nsap2ptr --rr --invalid skip -f two", "--column")


class Append(ToolTest):
    def setUp(self):
        super().setUp()
        self.write("known", KNOWN)
        self.environment["NSAP_SERVER"] = ""

    def server(self, script):
        return self.stack.enter_context(ScriptedServer(script)).operand

    def test_one_line_for_each_line_whatever_the_server_does(self):
        dice = random.Random(14)
        fates = dice.choices(["drop", "delay", "cut", "absent", "fail", "plain"], k=400)

        def script(query):
            fate = fates[number_in(query)]
            reply = query.reply(nsap(query.name, net(number_in(query))))
            return {
                "drop": None if query.count == 1 else reply,
                "delay": [(0.02, reply)],
                "cut": reply[:-3],
                "absent": query.reply(rcode=NXDOMAIN),
                "fail": query.reply(rcode=SERVFAIL),
                "plain": reply,
            }[fate]

        lines, answers = [], []
        for number, fate in enumerate(fates):
            lines.append(dice.choice([f"h{number}.test,x"] * 8 + ["not a name,x", '"open', ""]))
            is_answered = lines[-1].startswith("h") and fate in ("drop", "delay", "plain")
            answers.append(net(number) if is_answered else "")
        command = f"nsaplookup {self.server(script)} --append -d , --timeout 0.3 --tries 5"
        status, out, _ = self.sh(command, "\n".join(lines) + "\n")
        self.assertEqual(status, 3)
        self.assertEqual(len(out.splitlines()), len(lines))
        for line, answer, got in zip(lines, answers, out.splitlines()):
            # With some versions of c-ares, a broken reply also costs its neighbours their answers.
            self.assertIn(got, [f"{line},{answer}", f"{line},"] if line else [""])
        self.assertGreater(out.count(",49."), 50)

    def test_whatever_a_server_sends_stays_one_cell_of_text(self):
        dice = random.Random(15)
        marks = b'=+-@,;|"\\\t\r\n .:a\xff'
        labels = [bytes(dice.choices(marks, k=dice.randint(1, 6))) for _ in range(200)]
        by_name = {reverse_name(net(n)).lower().rstrip("."): x for n, x in enumerate(labels)}

        def script(query):
            label = by_name[query.name.lower().rstrip(".")]
            return query.reply(record(query.name, PTR, bytes([len(label)]) + label + b"\2ab\0"))

        server = self.server(script)
        for delimiter in ",;|\t:-":
            text = "".join(f"{net(n)}{delimiter}x\n" for n in range(len(labels)))
            out = self.expect(f"nsaplookup {server} --append -d '{delimiter}'", None, stdin=text)
            rows = list(csv.reader(io.StringIO(out, newline=""), delimiter=delimiter))
            self.assertEqual([len(row) for row in rows], [3] * len(labels))
            for label, row in zip(labels, rows):
                self.assertRegex(row[2], r"^(\w|\\\d{3})(\w|-|\\\d{3})*\.ab$")
                first, *escaped = row[2][:-3].split("\\")
                octets = [bytes([int(part[:3])]) + part[3:].encode() for part in escaped]
                self.assertEqual(first.encode() + b"".join(octets), label)

    def test_misses_several_answers_and_answers_that_are_left_out(self):
        both = f"{net(2)} 49.0002{net(2)[7:]}"
        command = "nsaplookup --hosts known --append"
        self.expect(f"{command} nosuch r2", f"nosuch\t\nr2\t{both}\n", "nosuch", status=1)
        self.expect(f"{command} --within 47 r1 {net(1)}", f"r1\t\n{net(1)}\t\n")

    def test_tables_keep_their_shape(self):
        for text, wanted in [
            (
                f"Routers\nsite;NET\n# north\n\nBonn;{net(1)}\n",
                f"Routers\nsite;NET;answer\n# north\n\nBonn;{net(1)};r1\n",
            ),
            (
                f"| site | NET |\n|---|---|\n| Bonn | {net(1)} |\n",
                f"| site | NET | answer |\n|---|---| --- |\n| Bonn | {net(1)} | r1 |\n",
            ),
            (
                f"NET,site\n{net(1)},Bonn\n{net(3)}\n",
                f"NET,site,answer\n{net(1)},Bonn,r1\n{net(3)},,r3\n",
            ),
            (
                f"site | NET\n--- | ---\nBonn | {net(1)}\n",
                f"site | NET|answer\n--- | ---|---\nBonn | {net(1)}|r1\n",
            ),
            ("r1,Bonn\n", f"r1,Bonn,{net(1)}\n"),
        ]:
            self.write("table", text)
            self.expect("nsaplookup --hosts known --append -f table", wanted)

    def test_a_coprocess_gets_a_line_for_a_miss(self):
        pipe = subprocess.PIPE
        command = "timeout 60 nsaplookup --hosts known --append 2> /dev/null"
        run = self.start(command, stdin=pipe, stdout=pipe, bufsize=0)
        for name, answer in [("nosuch", ""), ("r1", net(1))]:
            run.stdin.write(f"{name}\n".encode())
            self.assertEqual(run.stdout.readline().decode(), f"{name}\t{answer}\n")
        run.stdin.close()


class RowsWithNoAddress(ToolTest):
    def setUp(self):
        super().setUp()
        self.environment["NSAP_SERVER"] = ""
        self.write("known", f"{net(1)} r1\n{net(2)} r2\n")
        self.write("sheet", f"Uplink,NET\nr2,{net(1)}\nr2,\n")

    def test_append_never_takes_another_column_for_the_name(self):
        wanted = f"Uplink,NET,answer\nr2,{net(1)},r1\nr2,,\n"
        for options in ("", "--column NET", "-d , --column NET"):
            command = f"nsaplookup --hosts known --append {options} -f sheet"
            self.expect(command, wanted, "sheet:3", "nothing in column 2", status=1)

    def test_a_plain_lookup_warns_unless_the_column_of_names_is_known(self):
        both = f"{net(1)}\tr1\n{net(2)}\tr2\n"
        self.expect("nsaplookup --hosts known -f sheet", both, "sheet:3: warning", "--name-column")
        self.expect("nsaplookup --hosts known --name-column 1 -f sheet", both)
        self.expect("sed -i s/Uplink/Router/ sheet; nsaplookup --hosts known -f sheet", both)


class Hints(ToolTest):
    def setUp(self):
        super().setUp()
        self.write("known", KNOWN)
        self.environment["NSAP_SERVER"] = ""

        def script(query):
            is_known = query.name == "r1.test"
            return (
                query.reply(nsap(query.name, net(1))) if is_known else query.reply(rcode=NXDOMAIN)
            )

        self.dns = self.stack.enter_context(ScriptedServer(script)).operand

    def test_a_host_in_another_area_is_named(self):
        command = f"nsaplookup --hosts known 49.0010{net(3)[7:]}"
        self.refuse(command, f"r3 at {net(3)}")
        result = json.loads(self.expect(f"{command} --json", None, status=1))
        self.assertEqual((result["status"], result["answers"]), ("nxdomain", []))

    def test_verify_gives_the_address_that_the_name_has(self):
        self.refuse(f"nsaplookup {self.dns} --verify '49.0010{net(1)[7:]} r1.test'", net(1))

    def test_two_operands_that_do_not_agree_get_a_warning(self):
        command = "nsaplookup --hosts known --verify"
        for pair in [f"{net(1)} r3", f"r3 {net(1)}", f"{net(1)[8:-3]} r3"]:
            self.expect(f"{command} {pair}", None, "warning: 'r3' does not have")
        for pair in [f"{net(1)} r1", "r1 r3", f"{net(1)} {net(3)}", f"{net(1)} r3 r1"]:
            self.expect(f"{command} {pair}", None)

    def test_annotate_says_once_that_it_needs_an_area(self):
        text = "Up 1921.6800.1001\nUp 1921.6800.1002\n"
        status, out, err = self.sh(f"nsaplookup {self.dns} --annotate --strict", text)
        self.assertEqual((status, out, err.count("--area")), (0, text, 1))
        self.expect("nsaplookup --hosts known --annotate", text, stdin=text)


class Help(ToolTest):
    def test_it_fits_on_one_screen(self):
        subcommands = "reverse forward update refresh hosts diff tree check upgrade".split()
        tools = "nsapfmt nsap2ptr ptr2nsap nsaplookup netlookup nsapzone".split()
        for tool in tools + [f"nsapzone {name}" for name in subcommands]:
            lines = self.expect(f"{tool} -h", None).splitlines()
            self.assertLessEqual(len(lines), 24, tool)
            self.assertLessEqual(max(map(len, lines)), 80, tool)
            self.assertIn("Examples:", lines)
            self.assertIn("--help", lines[-1])

    def test_an_option_of_another_tool_is_translated(self):
        self.refuse("nsaplookup --only r1", "--short", status=2)
        self.refuse("nsapfmt --short 49", "--only", status=2)
        self.refuse("nsapzone reverse --rr", "--records-only", status=2)
