#include "formats/zonefile/upgrade.h"

#include "dns/dialect.h"
#include "formats/zonefile/edits.h"
#include "io/line_ends.h"
#include "io/spool.h"

namespace nsap {
namespace {

std::string with_edits(std::string_view text, const std::vector<Edit>& edits) {
    std::string out;
    for (const Edit& edit : edits) {
        const auto at = static_cast<size_t>(edit.old_text.data() - text.data());
        out += concat(text.substr(0, at), edit.new_text);
        text.remove_prefix(at + edit.old_text.size());
    }
    return out.append(text);
}

std::string_view line_end_of(std::string_view raw) {
    if (raw.ends_with("\r\n"))
        return "\r\n";
    return raw.ends_with('\r') ? "\r" : "\n";
}

std::string owner_text(const Name& owner) {
    if (!is_under(owner.text(), unknown_origin))
        return upgraded_name(owner).value_or(owner).with_dot();
    const auto relative = labels_before(owner.text(), unknown_origin);
    return std::string(relative.empty() ? "@" : relative);
}

class Upgrader final : public ZoneHandler {
public:
    Upgrader(bool generic, Reporter& reporter) : generic_(generic), reporter_(reporter) {}

    const Spool& text() const { return text_; }

    Result<void> record(const ZoneRecord& record) override {
        if (record.generator != nullptr)
            return upgrade_generated(record);
        if (std::exchange(must_restate_owner_, false) && record.owner_token == nullptr)
            text_.add(owner_text(record.owner));
        return record_edits(record, generic_, edits_);
    }

    Result<void> new_origin(const Token& name, const Name* origin, Place /*place*/) override {
        return name_edits(name, origin, edits_);
    }

    void error(Place place, const Problem& problem) override {
        reporter_.error(place, problem.message);
    }

    void warning(Place place, std::string_view message) override {
        reporter_.warning(place, message);
    }

    bool needs_whole_zones() const override { return false; }

    bool entry_done(const ZoneEntry& entry) override {
        if (!entry.tokens.empty() && equal_fold(entry.tokens[0].text, "$INCLUDE") &&
            entry.tokens.size() > 1)
            reporter_.notice(entry.place,
                             concat("the included file ", quote(entry.tokens[1].text),
                                    " is not changed; run nsapzone upgrade on it too"));
        if (generate_upgrade_ != GenerateUpgrade::expanding)
            text_.add(edits_.empty() ? entry.raw : with_edits(entry.raw, edits_));
        edits_.clear();
        generate_upgrade_ = GenerateUpgrade::none;
        return true;
    }

private:
    /// A $GENERATE is edited if that is simple. Otherwise it is replaced by its records.
    enum class GenerateUpgrade { none, editing, expanding };

    /// Carries the edits of a generated record over to its template, where they are simple enough.
    static std::optional<std::vector<Edit>> template_edits(const ZoneRecord& record,
                                                           const std::vector<Edit>& edits) {
        const auto owner = record.generator->tokens[2].text;
        const auto data = record.generator->tokens.back().text;
        std::vector<Edit> carried;
        for (const Edit& edit : edits) {
            if (edit.old_text.data() == record.type_token->text.data())
                carried.push_back(edit);
            else if (record.data.size() == 1 && edit.new_text == concat("0x", edit.old_text))
                carried.push_back({data, concat("0x", trim(data))});
            else if (edit.old_text.data() == record.owner_token->text.data() &&
                     ends_with_fold(owner, ".nsap."))
                carried.push_back(
                    {owner, concat(owner, owner.ends_with("nsap.") ? "int." : "INT.")});
            else
                return {};
        }
        return carried;
    }

    Result<void> upgrade_generated(const ZoneRecord& record) {
        std::vector<Edit> edits;
        if (auto done = record_edits(record, generic_, edits); !done)
            return done;
        const auto raw = record.generator->raw;
        if (generate_upgrade_ == GenerateUpgrade::none) {
            // RFC 1348 labels can gain digits along the range, and then need splitting.
            auto carried = is_under(record.owner.text(), rfc1348.suffix)
                               ? std::nullopt
                               : template_edits(record, edits);
            generate_upgrade_ = carried ? GenerateUpgrade::editing : GenerateUpgrade::expanding;
            edits_ = std::move(carried).value_or(std::vector<Edit>());
            if (generate_upgrade_ == GenerateUpgrade::expanding)
                add_as_comment(raw);
        }
        if (generate_upgrade_ == GenerateUpgrade::expanding)
            add_generated_record(record, edits, line_end_of(raw));
        return ok;
    }

    void add_as_comment(std::string_view raw) {
        for (auto rest = raw; !rest.empty();)
            if (const auto line = take_line(rest); !line.empty())
                text_.add(concat("; ", line, line_end_of(raw)));
    }

    void add_generated_record(const ZoneRecord& record, const std::vector<Edit>& edits,
                              std::string_view line_end) {
        std::vector<Token> tokens{*record.owner_token};
        tokens.insert(tokens.end(), &record.generator->tokens[3],
                      record.type_token + 1); // TTL, class, type
        tokens.insert(tokens.end(), record.data.begin(), record.data.end());
        std::string line;
        for (const Token& token : tokens) {
            const auto edit = std::ranges::find_if(edits, [&token](const Edit& e) {
                return e.old_text.end() == token.text.end() &&
                       e.old_text.size() >= token.text.size();
            });
            std::string_view text = token.text;
            if (edit != edits.end())
                text = edit->new_text;
            line += concat(line.empty() || text.empty() ? "" : "\t", text);
        }
        text_.add(line.append(line_end));
        // Unlike the directive, these records change the owner that the next record inherits.
        must_restate_owner_ = true;
    }

    bool generic_;
    Reporter& reporter_;
    Spool text_;
    std::vector<Edit> edits_;
    GenerateUpgrade generate_upgrade_ = GenerateUpgrade::none;
    bool must_restate_owner_ = false;
};

} // namespace

void upgrade_zone(LineReader& lines, std::optional<Name> origin, bool generic, Writer& out,
                  Reporter& reporter) {
    lines.keep_every_byte();
    if (!origin)
        origin = first_origin(lines.look_ahead()).value_or(Name::trusted(unknown_origin));
    Upgrader upgrader(generic, reporter);
    MasterFileReader(Includes::skip, reporter).read(lines, std::move(origin), upgrader);
    if (reporter.status() == Status::ok)
        upgrader.text().write_to(out);
}

} // namespace nsap
