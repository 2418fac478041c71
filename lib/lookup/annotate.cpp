#include "lookup/annotate.h"

#include "address/layout.h"

namespace nsap {
namespace {

constexpr size_t generation_size = 65'536;

/// A mention in a line, by offsets, and its name.
struct Hole {
    size_t start, end, suffix;
    std::shared_ptr<std::string> name;
};

void write_line(std::string_view line, const std::vector<Hole>& holes, bool replace, Writer& out) {
    size_t written = 0;
    for (const Hole& hole : holes) {
        if (hole.name->empty())
            continue;
        if (replace)
            out.write(line.substr(written, hole.start - written), *hole.name);
        else
            out.write(line.substr(written, hole.end - written), " (", *hole.name, ')');
        written = replace ? hole.end - hole.suffix : hole.end;
    }
    out.write(line.substr(written));
}

} // namespace

void Annotator::annotate(LineReader& lines) {
    lines.keep_every_byte();
    for (Line line; lines.next(line);) {
        std::vector<Hole> holes;
        auto rest = line.raw;
        while (const auto mention = next_mention(rest)) {
            const auto start = static_cast<size_t>(mention->text.data() - line.raw.data());
            if (auto name = name_of(*mention, lines.place()))
                holes.push_back(
                    {start, start + mention->text.size(), mention->suffix.size(), std::move(name)});
        }
        const size_t size = line.raw.size() + holes.size() * sizeof(Hole);
        Outcome outcome;
        outcome.write_late = [text = std::string(line.raw), holes = std::move(holes),
                              replace = options_.replace](Writer& out) {
            write_line(text, holes, replace, out);
        };
        window_.add(std::move(outcome), size);
    }
}

/// Empty where the files know the mention but not which name is meant.
std::optional<std::string> Annotator::name_in_files(const Mention& mention) const {
    if (!mention.is_id()) {
        const auto found = lookup_.reverse_in_files(mention.spelled);
        return found.answers.empty() ? std::nullopt
                                     : std::optional(std::string(found.answers[0].name.text()));
    }
    const auto hosts = lookup_.files() != nullptr
                           ? lookup_.files()->by_system_id(mention.spelled.address.digits(), false)
                           : HostsIndex::Hosts();
    if (hosts.empty())
        return {};
    const bool one_system =
        std::all_of(hosts.begin(), hosts.end(), [first = hosts[0]](const StoredHost* host) {
            return with_zero_selector(host->address()) == with_zero_selector(first->address()) ||
                   equal_fold(first_label(host->name()), first_label(first->name()));
        });
    return std::string(one_system ? hosts[0]->name() : "");
}

Annotator::SharedName Annotator::name_of(const Mention& mention, Place place) {
    const bool is_id = mention.is_id();
    const auto digits = mention.spelled.address.digits();
    Spelled asked = mention.spelled;
    if (is_id && options_.area)
        asked.address = Address(concat(options_.area->digits(), digits, "00"));
    // A system ID and its NET are one question for the DNS, but two for the files.
    const std::string key = concat(asked.address.digits(), asked.lacks_selector ? "?" : "");
    const bool may_ask = lookup_.has_dns() && (!is_id || options_.area) &&
                         mention.kind != Mention::Kind::unmarked &&
                         mention.kind <= Mention::Kind::system_id;

    const std::string file_key = is_id ? std::string(digits) : key;
    for (const std::string& known : {file_key, key}) {
        if (const auto found = recent_.find(known); found != recent_.end())
            return found->second;
        if (auto node = older_.extract(known))
            return recent_.insert(std::move(node)).position->second;
        if (recent_.size() >= generation_size)
            older_ = std::exchange(recent_, {});
        if (auto name = known == file_key ? name_in_files(mention) : std::nullopt)
            return recent_[known] = std::make_shared<std::string>(std::move(*name));
    }
    if (!may_ask)
        return nullptr;
    SharedName name = recent_[key] = std::make_shared<std::string>();
    window_.add(ask(asked, mention.kind == Mention::Kind::doubtful, name, place));
    return name;
}

Task<Outcome> Annotator::ask(Spelled spelled, bool doubtful, SharedName name, Place place) {
    HostAnswers found = co_await lookup_.reverse(spelled);
    if (options_.verify)
        found = co_await lookup_.verified(std::move(found));
    if (!found.answers.empty())
        *name = found.answers[0].name.text();
    Outcome outcome;
    // What may be no address at all is likely to lie outside the server's zones.
    const bool excused = doubtful && found.verdict.kind == Verdict::refused;
    if (found.verdict.could_not_ask() && !excused && !std::exchange(failure_reported_, true))
        outcome = {"",
                   concat(quote(to_string(spelled.address)), ": ", found.verdict.reason,
                          "; names may be missing from the output"),
                   place, Status::failed};
    co_return std::move(outcome);
}

} // namespace nsap
