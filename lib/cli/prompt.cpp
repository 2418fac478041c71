#include "cli/prompt.h"

#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#ifdef NSAP_LIBEDIT
#include <clocale>
#include <dlfcn.h>
#include <histedit.h>
#include <termios.h>
#endif

namespace nsap {

/// Turns SIGINT into a byte in a pipe. Unlike a flag, that cannot be missed by a poll() which is
/// just about to start.
class Prompt::Interrupts {
public:
    Interrupts() {
        std::array<int, 2> ends{};
        if (pipe(ends.data()) != 0)
            throw system_failure("pipe");
        read_end_ = Descriptor(ends[0]);
        write_end_ = Descriptor(ends[1]);
        fcntl(ends[1], F_SETFL, O_NONBLOCK);
        signal_fd = ends[1];
        struct sigaction action {};
        action.sa_handler = note;
        sigaction(SIGINT, &action, &previous_);
    }
    Interrupts(const Interrupts&) = delete;
    Interrupts& operator=(const Interrupts&) = delete;
    ~Interrupts() { sigaction(SIGINT, &previous_, nullptr); }

    static void note(int /*signal*/) {
        const int saved = errno;
        // A write fails only if the pipe is full, and then it is readable already.
        [[maybe_unused]] const ssize_t written = write(signal_fd, "!", 1);
        errno = saved;
    }
    int fd() const { return read_end_.get(); }
    bool is_pending() const { return is_readable_now(fd()); }
    void clear() const {
        for (char byte = 0; is_pending();)
            read_some(fd(), &byte, 1, "pipe");
    }

private:
    static inline volatile std::sig_atomic_t signal_fd = -1;
    Descriptor read_end_, write_end_;
    struct sigaction previous_ {};
};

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
        set(line_, EL_ADDFN, "abandon-line", "Abandon the line", abandon_line);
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

    std::optional<std::string> read(const Interrupts& interrupts) {
        // Otherwise libedit prompts before it turns the echo off, and fast typing appears twice.
        find<decltype(el_set)>("el_set")(line_, EL_PREP_TERM, 1);
        take_interrupt_as_key();
        const char* typed = nullptr;
        int count = 0;
        do // A signal, such as the one that resumes a stopped job, ends the read.
            typed = find<decltype(el_gets)>("el_gets")(line_, &count);
        while (count < 0 && errno == EINTR && !interrupts.is_pending());
        if (typed == nullptr)
            return {};
        std::string text(typed, std::strcspn(typed, "\r\n"));
        if (!trim(text).empty())
            remember(H_ENTER, text.c_str());
        return text;
    }

private:
    /// libedit misses a signal that arrives between two keys, but it never misses a key. It puts
    /// the terminal's settings back when the line ends.
    static void take_interrupt_as_key() {
        if (termios settings{}; tcgetattr(STDIN_FILENO, &settings) == 0) {
            settings.c_cc[VINTR] = _POSIX_VDISABLE;
            tcsetattr(STDIN_FILENO, TCSANOW, &settings);
        }
    }
    static unsigned char abandon_line(EditLine* /*line*/, int /*key*/) {
        Interrupts::note(SIGINT);
        return CC_EOF;
    }

    template <class Function>
    Function* find(const char* name) const {
        return reinterpret_cast<Function*>(dlsym(library_, name));
    }
    void remember(int operation, auto argument) {
        HistEvent event;
        find<decltype(history)>("history")(history_, &event, operation, argument);
    }

    /// Pasted columns contain tabs. The other keys work as they do in a shell.
    static constexpr auto bindings = std::to_array<std::array<const char*, 2>>({
        {"^C", "abandon-line"},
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
    static std::optional<std::string> read(const Interrupts& /*interrupts*/) { return {}; }
};

#endif

Prompt::Prompt(Tool& tool)
    : tool_(tool), text_(concat(tool.name, "> ")), interrupts_(std::make_unique<Interrupts>()),
      editor_(Editor::open(tool.name, text_)) {}

Prompt::~Prompt() = default;

int Prompt::interrupt_fd() const { return interrupts_->fd(); }

void Prompt::run(std::string_view help, const std::function<void(std::string_view)>& take_line) {
    while (const auto line = read()) {
        const auto word = trim(*line);
        if (is_one_of(word, "quit exit q"))
            return;
        if (is_one_of(word, "help ?"))
            tool_.reporter.prompt(concat(
                help, "Control-C abandons a line or a lookup. To leave, type quit or Control-D.\n",
                editor_ ? "The up arrow recalls a line, and Control-R searches for one.\n" : "",
                "Options go on the command line; see ", tool_.name, " --help.\n"));
        else if (!word.empty())
            take_line(*line);
    }
}

std::optional<std::string> Prompt::read() {
    if (interrupts_->is_pending())
        tool_.reporter.prompt("\n"); // The terminal has shown ^C, but has not ended that line.
    interrupts_->clear();
    tool_.reporter.prompt(editor_ ? "" : text_);
    auto text = editor_ ? editor_->read(*interrupts_) : read_without_editing();
    if (!text && interrupts_->is_pending())
        return "";
    if (!text)
        tool_.reporter.prompt("\n");
    return text;
}

std::optional<std::string> Prompt::read_without_editing() {
    struct Abandoned : std::exception {};
    const auto wait_for_line = [this](int fd) {
        std::array<pollfd, 2> watched{{{fd, POLLIN, 0}, {interrupt_fd(), POLLIN, 0}}};
        while (poll(watched.data(), watched.size(), -1) < 0)
            if (errno != EINTR)
                throw system_failure("poll");
        if (interrupts_->is_pending())
            throw Abandoned();
    };
    if (!plain_lines_)
        plain_lines_.emplace(open_input("-"), tool_.reporter.file_name("-"), wait_for_line);
    try {
        if (Line line; plain_lines_->next(line))
            return std::string(line.text);
    } catch (const Abandoned&) {
        plain_lines_.reset();
    }
    return {};
}

} // namespace nsap
