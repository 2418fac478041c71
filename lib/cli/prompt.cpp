#include "cli/prompt.h"

#ifdef NSAP_LIBEDIT
#include <clocale>
#include <dlfcn.h>
#include <histedit.h>
#include <unistd.h>
#endif

namespace nsap {

#ifdef NSAP_LIBEDIT

/// libedit is loaded here and not linked: it and the libraries that it needs would slow the start
/// of every lookup that a script makes.
class Prompt::Editor {
public:
    static std::unique_ptr<Editor> open(std::string_view tool, std::string_view prompt) {
        if (isatty(STDERR_FILENO) == 0)
            return nullptr;
        for (const char* name : {"libedit.so.2", "libedit.so.0", "libedit.so", "libedit.dylib"})
            if (void* library = dlopen(name, RTLD_NOW))
                return std::make_unique<Editor>(library, std::string(tool), prompt);
        return nullptr;
    }

    Editor(void* library, const std::string& tool, std::string_view prompt) : library_(library) {
        // In the C locale libedit drops what is not ASCII, and another name would be looked up.
        if (const char* locale = std::setlocale(LC_CTYPE, ""); !locale || equal_fold(locale, "C"))
            std::setlocale(LC_CTYPE, "C.UTF-8");
        shown = prompt;
        history_ = find<decltype(history_init)>("history_init")();
        remember(H_SETSIZE, 1000);
        remember(H_SETUNIQUE, 1);
        line_ = find<decltype(el_init)>("el_init")(tool.c_str(), stdin, stderr, stderr);
        auto* set = find<decltype(el_set)>("el_set");
        set(
            line_, EL_PROMPT, +[](EditLine* /*line*/) { return shown.data(); });
        set(line_, EL_EDITOR, "emacs");
        set(line_, EL_SIGNAL, 1);
        set(line_, EL_HIST, find<decltype(history)>("history"), history_);
        for (const auto& [key, action] : bindings)
            set(line_, EL_BIND, key, action, nullptr);
        find<decltype(el_source)>("el_source")(line_, nullptr);
    }
    Editor(const Editor&) = delete;
    Editor& operator=(const Editor&) = delete;
    ~Editor() {
        find<decltype(el_end)>("el_end")(line_);
        find<decltype(history_end)>("history_end")(history_);
    }

    std::optional<std::string> read() {
        // Left to itself libedit prompts first, and what comes at once is then echoed twice.
        find<decltype(el_set)>("el_set")(line_, EL_PREP_TERM, 1);
        const char* typed = nullptr;
        int count = 0;
        do // a signal, such as the one that resumes a stopped job, ends the read
            typed = find<decltype(el_gets)>("el_gets")(line_, &count);
        while (count < 0 && errno == EINTR);
        if (typed == nullptr)
            return {};
        std::string text(typed, std::strcspn(typed, "\r\n"));
        if (!trim(text).empty())
            remember(H_ENTER, text.c_str());
        return text;
    }

private:
    template <class Function>
    Function* find(const char* name) const {
        return reinterpret_cast<Function*>(dlsym(library_, name));
    }
    void remember(int operation, auto argument) {
        HistEvent event;
        find<decltype(history)>("history")(history_, &event, operation, argument);
    }

    /// Tabs come with pasted columns; the rest are as in a shell.
    static constexpr auto bindings = std::to_array<std::array<const char*, 2>>({
        {"^I", "ed-insert"},
        {"^R", "em-inc-search-prev"},
        {"^W", "ed-delete-prev-word"},
        {"\\e[1~", "ed-move-to-beg"},
        {"\\e[3~", "ed-delete-next-char"},
        {"\\e[4~", "ed-move-to-end"},
    });
    static inline std::string shown; // libedit asks a plain function for the prompt
    void* library_;
    History* history_;
    EditLine* line_;
};

#else

class Prompt::Editor {
public:
    static std::unique_ptr<Editor> open(std::string_view /*tool*/, std::string_view /*prompt*/) {
        return nullptr;
    }
    static std::optional<std::string> read() { return {}; }
};

#endif

Prompt::Prompt(Tool& tool)
    : reporter_(tool.reporter), text_(concat(tool.name, "> ")),
      editor_(Editor::open(tool.name, text_)),
      plain_lines_(open_input("-"), reporter_.file_name("-")) {}

Prompt::~Prompt() = default;

std::optional<std::string> Prompt::read() {
    reporter_.prompt(editor_ ? "" : text_);
    std::optional<std::string> text;
    if (Line line; editor_)
        text = editor_->read();
    else if (plain_lines_.next(line))
        text = line.text;
    if (!text)
        reporter_.prompt("\n");
    return text;
}

} // namespace nsap
