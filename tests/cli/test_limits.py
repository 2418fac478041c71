"""Both sides of each limit, and inputs that are awkward below them.

Nothing is timed. A run that grew with the square of its input would pass the bound on CPU time
many times over.
"""

import unittest

from harness import ToolTest, is_sanitized, net
from scripted import ScriptedServer, nsap

MIB = 1 << 20
BOUNDS = "ulimit -t 200; " if is_sanitized() else "ulimit -t 30 -v 524288; "
ORIGIN = "$ORIGIN a.test.\n"
HOST = f"h NSAP 0x{net(1)}\n"
LISTED = f"{net(1)}\th.a.test\n"


class Limits(ToolTest):
    def ends_at_once(self, command, word, stdin=""):
        status, out, err = self.sh(BOUNDS + command, stdin)
        self.assertEqual((status, out, err.count("\n")), (3, "", 1), err[:500])
        self.assertIn(word, err)
        self.assertLess(len(err), 300)

    def test_a_line(self):
        line = net(1).ljust(MIB) + "\n"
        self.expect("nsapfmt", line, stdin=line)
        self.expect("nsapfmt", line, stdin=line.replace("\n", "\r\n").encode("utf-16"))
        self.ends_at_once("nsapfmt", "1 MiB", " " + line)
        for tool in (
            "nsapfmt",
            "nsapfmt --extract",
            "nsap2ptr",
            "ptr2nsap",
            "nsaplookup",
            "nsaplookup --annotate",
            "nsapzone check",
            "nsapzone upgrade",
            "netlookup",
        ):
            self.ends_at_once(f"{tool} < /dev/zero", "1 MiB")

    def test_a_record(self):
        record = "t TXT (\n" + "x\n" * (MIB // 2 - 5) + " )\n"
        self.expect("nsapzone hosts", LISTED, stdin=ORIGIN + record + HOST)
        self.ends_at_once("nsapzone hosts", "1 MiB", ORIGIN + record.replace(")", " )"))
        self.ends_at_once("nsapzone check < <(echo 'a. IN TXT ('; yes '')", "parenthesis")

    def test_the_depth_of_includes(self):
        for depth in range(17):
            self.write(f"i{depth}", f"$INCLUDE i{depth + 1}\n")
        self.write("i17", HOST)
        self.expect("nsapzone hosts a.test=i1", LISTED)
        self.ends_at_once("nsapzone hosts a.test=i0", "$INCLUDE")
        self.write("loop", "$INCLUDE loop\n" * 3)
        self.ends_at_once("nsapzone check loop", "16 deep")

    def test_the_number_of_includes(self):
        self.write("leaf", "")
        self.write("branch", "$INCLUDE leaf\n" * 255)
        trunk = ORIGIN + HOST + "$INCLUDE branch\n" * 256
        self.expect("nsapzone hosts", LISTED, stdin=trunk)
        self.ends_at_once("nsapzone hosts", "65536", trunk + "$INCLUDE leaf\n")
        for depth in range(12):
            self.write(f"f{depth}", f"$INCLUDE f{depth + 1}\n" * 20 * (depth < 11))
        self.ends_at_once("nsapzone hosts f0", "65536")

    def test_includes_are_regular_files(self):
        for path in ("/dev/zero", "fifo", "routers"):
            self.ends_at_once(
                "mkfifo fifo 2>&-; nsapzone hosts", "not a regular file", f"$INCLUDE {path}\n"
            )

    def test_generate(self):
        half = "$GENERATE 1-8388608 a$ A 192.0.2.1\n"
        self.expect("nsapzone hosts", LISTED, stdin=ORIGIN + half * 2 + HOST)
        self.ends_at_once(
            "nsapzone hosts", "$GENERATE", ORIGIN + half * 2 + "$GENERATE 1-1 h NSAP 0x49\n"
        )
        for last in (16777216, 2**32 - 1, 10**30):
            self.ends_at_once(
                "nsapzone check", "16777216", ORIGIN + f"$GENERATE 0-{last} h$ NSAP 0x49\n"
            )
        self.refuse(
            "nsapzone hosts", "modifier", stdin=ORIGIN + "$GENERATE 1-2 ${0,999999999} NSAP 0x49\n"
        )

    def test_the_length_of_an_address(self):
        for flag, octets in (("", 20), ("--long", 60)):
            self.expect(f"nsapfmt {flag} --style hex {'49' * octets}", "49" * octets + "\n")
            self.refuse(f"nsapfmt {flag} {'49' * (octets + 1)}", f"{octets + 1} octets")
        self.refuse(f"nsap2ptr --long --suffix {'a' * 14} {'49' * 60}", "255 octets")
        self.refuse(f"nsap2ptr --dialect rfc1348 {'49' * 32}", "--origin")


@unittest.skipIf(is_sanitized(), "sanitizers multiply time and memory")
class Growth(ToolTest):
    def test_check_on_a_million_hosts_that_share(self):
        for data, code in (
            ("49.0001.0000.0000.0001.00", "duplicate-address"),
            ("49.${0,6,x}.0000.0000.0001.00", "duplicate-system-id"),
        ):
            self.expect(
                BOUNDS + f"nsapzone check | grep -c {code}",
                "999999\n",
                stdin=ORIGIN + f"$GENERATE 1-1000000 h$ NSAP 0x{data}\n",
                status=int(code == "duplicate-system-id"),
            )

    def test_a_million_hosts_fit_in_128_mib(self):
        self.write(
            "z", ORIGIN + "$GENERATE 1-1000000 host$ NSAP 0x47000580005a0000000001e133${0,12}00\n"
        )
        for subcommand in ("reverse --records-only -o r", "forward -o f", "hosts", "check"):
            self.assertLess(self.peak_mebibytes(f"nsapzone {subcommand} z"), 128, subcommand)
        self.expect("grep -c -e PTR -e 'NSAP.0x' r f", "r:1000000\nf:1000000\n")

    def test_the_saved_output_of_each_router_in_two_files(self):
        routers = range(300)
        names = "Level System ID Dynamic Hostname\n"
        names += "".join(f" 2 {net(number)[8:22]} r{number}\n" for number in routers)
        database = "".join(
            f"r{number}.00-00 0x1 0x1 500 0/0/0\n  Area Address: 49.0001\n" for number in routers
        )
        for router in range(2000):
            self.write(f"saved/{router}.names", names)
            self.write(f"saved/{router}.db", database)
        self.expect(BOUNDS + "nsapzone hosts saved | wc -l", "300\n")

    def test_many_lsps_of_one_router(self):
        text = "".join(
            "IS-IS Level-2 Link State Database:\n0000.0000.0001.00-00 0x1 0x1 500 0/0/0\n"
            f"  Area Address: 49.{area:08x}\n  Hostname: r1\n"
            for area in range(300_000)
        )
        self.expect(BOUNDS + "nsapzone hosts | wc -l", "300000\n", stdin=text)

    def test_a_session_of_many_devices(self):
        text = "".join(
            f"r{number}#show run\nhostname r{number}\nrouter isis\n net {net(number)}\n"
            for number in range(50_000)
        )
        self.expect(BOUNDS + "nsapzone hosts | wc -l", "50000\n", stdin=text)

    def test_an_inventory_whose_hosts_inherit_much(self):
        hosts = "".join(f"[g{n}]\nr{n} isis_net={net(n)}\n" for n in range(20_000))
        notes = "".join(f"site{n}_description=x\n" for n in range(5000))
        self.expect(
            BOUNDS + "nsapzone hosts | wc -l", "20000\n", stdin=f"{hosts}[all:vars]\n{notes}"
        )
        items = "".join(f"    - {{name: s{n}, loopback: 10.0.0.1}}\n" for n in range(100_000))
        hosts = "".join(f"    r{n}: {{isis_net: {net(n)}}}\n" for n in range(100_000))
        text = f"all:\n  vars:\n    loopbacks:\n{items}  hosts:\n{hosts}"
        self.expect(BOUNDS + "nsapzone hosts | wc -l", "100000\n", stdin=text)

    def test_a_table_of_many_columns(self):
        others = 20_000
        header = "hostname," + "".join(f"port{number}," for number in range(others)) + "net\n"
        rows = "".join(f"r{number},{'up,' * others}{net(number)}\n" for number in range(50))
        self.expect(BOUNDS + "nsapzone hosts | tail -n 1", f"{net(49)}\tr49\n", stdin=header + rows)

    def test_huge_files_in_a_folder_cost_little_memory(self):
        self.write("repo/r1.cfg", f"hostname r1\nrouter isis\n net {net(1)}\n")
        login = "Dec 24 10:00:01 r9 sshd[450123]: Accepted publickey for root\n"
        for name, piece in (
            ("image", "\0\1\2\3" * 16),
            ("r9.log", login),
            ("messages", login),
            ("isis.log", f"Dec 24 10:00:01 r9 isisd[7]: adjacency {net(1)} up\n"),
            ("printers.csv", "192.0.2.1,printer,on the second floor by the stairs\n"),
        ):
            path = self.write(f"repo/{name}", piece * 1_000_000)
            self.assertLess(self.peak_mebibytes("nsapzone hosts repo"), 24, name)
            self.expect("nsapzone hosts -q repo", f"{net(1)}\tr1\n")
            path.unlink()

    def test_a_filter_stays_under_8_mib(self):
        self.write("t", f"{net(1)} h.test\n{net(2)}\n" * 400_000)
        self.assertLess(self.peak_mebibytes("nsapfmt -f t"), 8)

    def test_a_megabyte_of_hex_and_dots(self):
        for unit in (
            "4",
            "49.",
            "4.9-",
            "49 ",
            "0x",
            "NS+",
            "1921.6800.1001 ",
            "\x1b[",
            '",',
            "a;",
            " #",
        ):
            line = (unit * MIB)[:MIB] + "\n"
            self.expect(
                BOUNDS + "NSAP_SERVER= nsaplookup --annotate --hosts rfc1637.zone",
                line * 2,
                stdin=line * 2,
            )
            for command in (
                "nsapfmt --extract",
                "nsapfmt",
                "ptr2nsap",
                "nsapzone hosts",
                "nsapzone hosts --input config",
                "nsapzone hosts --input zone",
            ):
                status, _, err = self.sh(BOUNDS + command, line * 2)
                self.assertIn(status, (0, 1), (unit, command, err[:300]))

    def test_a_long_input_behind_one_silent_name(self):
        server = self.stack.enter_context(
            ScriptedServer(
                lambda query: query.reply(nsap(query.name, net(1))) if query.count > 1 else None
            )
        )
        self.write("t", "silent.test\n" + "core1\n" * 1_000_000)
        self.assertLess(
            self.peak_mebibytes(f"nsaplookup {server.operand} --hosts hosts.txt -f t"), 24
        )
        self.assertEqual(len(server.queries), 2)
