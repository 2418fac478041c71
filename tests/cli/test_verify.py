"""nsaplookup --verify."""

from harness import many, net, reverse_name
from known_hosts import SHOW, KnownInFiles, KnownInTheDns


class FromFiles(KnownInFiles):
    def test_a_table_of_system_ids_answers_both_ways(self):
        self.write("ids", "0100.7700.0001 alder\n0100.7700.0002 birch\n")
        command = "nsaplookup --hosts ids"
        for flags, messages in [("", []), ("--verify", ["does not have"])]:
            self.expect(
                f"{command} {flags} 0100.7700.0002 alder",
                "0100.7700.0002\tbirch\n0100.7700.0001\talder\n",
                *messages,
            )
        self.refuse(f"{command} --rr alder", "--area")
        command += " --verify --forward --short --area 49.0001 --area 49.0002"
        self.expect(f"{command} '0100.7700.0001 alder'", "0100.7700.0001\n")
        self.refuse(f"{command} '0100.7700.0002 alder'", "its system ID is 0100.7700.0001")
        self.refuse(f"{command} '49.0001.0100.7700.0001.00 alder'", "only the system ID")

    def test_a_short_address_is_found_if_the_files_have_it(self):
        self.write("iu", "nsap,name\n350001c0000207,rnc1\n49ab,stub\n")
        self.expect("nsaplookup --hosts iu --short --verify 350001c0000207 49ab", "rnc1\nstub\n")
        self.refuse("nsaplookup --hosts iu 35.0001.c000.0208", "too short")

    def test_no_area_is_guessed_for_a_bare_id(self):
        self.write("show", f"{SHOW}2      0000.0000.00a7 r7\n2      0000.0000.0001 r1\n")
        command = "nsaplookup --hosts show 0000.0000.00a7"
        self.expect(f"{command} --verify --upper", "0000.0000.00A7\tr7\n")
        self.expect(f"{command} --area 49.0001 --area 49.0002", "0000.0000.00a7\tr7\n")
        self.refuse(f"{command} --rr", "--area")
        self.expect(
            "nsaplookup --hosts show --hosts known 0000.0000.0001", f"{net(1)}\tr1.a.test\n"
        )

    def test_a_name_map_gives_only_what_nothing_else_does(self):
        self.write(
            "c.cfg",
            f"hostname c\nclns host old {net(1)}\nclns host r2 {net(8)}\nclns host m {net(9)}\n"
            f"router isis\n net {net(7)}\n",
        )
        command = "nsaplookup --hosts c.cfg --hosts known"
        self.expect(
            f"{command} --short {net(1)} 0000.0000.0001 r2 m 0000.0000.0009",
            f"r1.a.test\nr1.a.test\n{net(2, '0002')}\n{net(9)}\nm\n",
        )
        self.expect(f"{command} --replace 0000.0000.0001", "r1.a.test\n")
        self.refuse(f"{command} --verify '{net(1)} old'", "r1.a.test, not old")

    def test_the_answer_must_agree_with_the_line(self):
        for way, answer in (("", "r1.a.test\n"), ("--forward", f"{net(1)}\n")):
            for name in ("r1", "R1.a.test", "r1.a.test.", "gw", "gw.a.test"):
                self.expect(f"nsaplookup --verify --short {way} '{net(1)} {name}'", answer)
            self.refuse(f"nsaplookup --verify {way} '{net(1)} r2'", "mismatch")
        for line in (f"{net(1)} r1.b.test", f"r2,{net(1)}", "0000.0000.0001.00-00 r2"):
            self.refuse(f"nsaplookup --verify '{line}'", "its name is r1.a.test")

    def test_the_name_is_the_one_that_nsapzone_would_take(self):
        self.expect(
            "nsaplookup --verify --short",
            "r1.a.test\nr2.a.test\n",
            stdin=f"lon,r1,{net(1)}\nlon,r2,{net(2, '0002')}\n",
        )
        self.expect(
            "nsaplookup --verify --short",
            "r1.a.test\nr2.a.test\n",
            "--name-column",
            stdin=f"r1,lon,{net(1)}\nr2,par,{net(2, '0002')}\n",
        )
        for words in (" net", "a.cfg: net", "a.cfg:net", "set family iso address", "clns host r1"):
            self.expect(f"nsaplookup --verify --short '{words} {net(1)}'", "r1.a.test\n")
        self.refuse(f"nsaplookup --verify 'clns host r2 {net(1)}'", "not r2")

    def test_what_cannot_be_a_name_is_not_passed_in_silence(self):
        for line in (f"{net(1)} z\u00fcrich-1", f"core 2,{net(1)}", f"{net(1)}\tr1/re0"):
            self.expect("nsaplookup --verify --short", "r1.a.test\n", "not a host name", stdin=line)

    def test_a_column_of_sites_is_no_claim(self):
        self.write("t", f"net,site\n{net(1)},London\n{net(1)},London\n")
        status, out, err = self.sh("nsaplookup --verify --short -f t")
        self.assertEqual((status, out, err.count("--name-column")), (0, "r1.a.test\n" * 2, 1))
        self.write("t", f"site,net,hostname\nr1,{net(1)},r2\n")
        self.refuse("nsaplookup --verify -f t", "t:2:", "not r2")

    def test_many_addresses_under_one_name_and_the_reverse(self):
        count = many(20_000)
        for rows in (
            [(net(n), "Router") for n in range(count)],
            [(net(1), f"r{n}") for n in range(count)],
        ):
            table = "".join(f"{address}\t{name}\n" for address, name in rows)
            self.write("many", table)
            self.write("ids", "".join(f"{address[8:-3]}\t{name}\n" for address, name in rows))
            for way in ("", "--forward"):
                for asked in ("-f many", "--area 49.0001 -f ids"):
                    command = f"ulimit -t 20; nsaplookup --hosts many --verify {way} {asked}"
                    self.expect(command, table)

    def test_many_system_ids_under_one_name_and_the_reverse(self):
        count = many(20_000)
        ids = "".join(f"{net(n)[8:-3]}\tRouter\n" for n in range(count))
        self.write("ids", ids)
        areas = "--area 49.0001 --area 49.0002"
        self.expect(f"ulimit -t 20; nsaplookup --hosts ids {areas} --verify --forward -f ids", ids)
        self.write("ids", "".join(f"0000.0000.0001 r1.s{n}\n" for n in range(count)))
        text = "".join(f"{net(1, f'{n:04x}')}\n" for n in range(count))
        self.expect("ulimit -t 20; nsaplookup --hosts ids --replace", "r1.s0\n" * count, stdin=text)

    def test_a_slow_pipe_is_verified_as_a_file_is(self):
        rows = f"echo Bonn,r1,{net(1)}; sleep 0.3; echo Bonn,r2,{net(2, '0002')}"
        self.expect(f"({rows}) | nsaplookup --verify --short", "r1.a.test\nr2.a.test\n")

    def test_several_names_of_one_address(self):
        self.write("t", f"{net(1)} z.test\n{net(1)} m.test gw\n{net(1)} a.test\n")
        self.expect(f"nsaplookup --hosts t --short {net(1)}", "z.test\nm.test\na.test\n")
        self.expect("nsaplookup --hosts t --replace 0000.0000.0001", "z.test\n")
        for name, answer in (("z", "z.test\n"), ("gw", "m.test\n"), ("A.test", "a.test\n")):
            self.expect(f"nsaplookup --hosts t --short --verify '{net(1)} {name}'", answer)


class FromTheDns(KnownInTheDns):
    def test_names_and_aliases_agree(self):
        for name in ("r1", "gw", "gw.a.test"):
            self.expect(f"nsaplookup --verify '{net(1)} {name}'", f"{net(1)}\tr1.a.test\n")
        for name in ("r2", "nowhere", "r1.elsewhere", "r2.a.test"):
            self.refuse(f"nsaplookup --verify '{net(1)} {name}'", f"r1.a.test, not {name}")
        self.refuse(f"nsaplookup --verify '{net(1)} sick'", "cannot verify sick", status=3)

    def test_an_alias_in_the_files_agrees_with_the_dns(self):
        self.write("known", f"{net(5)} r1 door\n")
        self.expect(
            f"nsaplookup --hosts known --verify --short '{net(1)} door'",
            "r1.a.test\n",
        )

    def test_a_reverse_name_stands_for_its_address(self):
        wanted = f"{net(1)}\tr1.a.test\n"
        self.expect(f"nsaplookup {reverse_name(net(1)).upper()}", wanted)
        self.expect(f"nsaplookup --suffix a.test {reverse_name(net(1), 'a.test')}", wanted)
        self.refuse(f"nsaplookup --verify '{reverse_name(net(1))} r2'", "mismatch")
        self.refuse("nsaplookup 9.4.nsap.int", "too short")
        self.refuse("nsaplookup --suffix a.test b.a.test", "NXDOMAIN")
        self.assertEqual(self.asked()[-1], "b.a.test")

    def test_a_named_server_is_verified_in_spite_of_nsap_hosts(self):
        ghost = f"{net(9)}\tghost.a.test\n"
        self.write("ghost", ghost)
        self.environment["NSAP_HOSTS"] = "ghost"
        server = self.server.operand
        for way in ("", "--forward"):
            self.refuse(f"nsaplookup {server} --verify {way} -f ghost", "NXDOMAIN")
        self.expect(f"nsaplookup {server} -f ghost", ghost)
        self.expect("nsaplookup --verify -f ghost", ghost)
        self.expect(f"nsaplookup {server} --hosts ghost --verify -f ghost", ghost, "leave out")
