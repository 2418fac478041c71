#include "resolve/lookup_queue.h"

namespace nsap {
namespace {

using namespace std::chrono_literals;

/// When this much output is waiting behind a slow lookup, no more input is read.
constexpr size_t most_held_bytes = size_t{8} << 20;
constexpr Duration flush_delay = 20ms;
constexpr Duration progress_interval = 200ms;

} // namespace

LookupQueue::LookupQueue(Resolver* resolver, Writer& out, Reporter& reporter, Progress progress)
    : resolver_(resolver), out_(out), reporter_(reporter), progress_(progress) {
    if (progress != Progress::hidden && resolver != nullptr) {
        started_ = resolver_->now();
        progress_due_ = started_ + 1s;
    }
}

LookupQueue::Slot& LookupQueue::new_slot(size_t size) {
    held_bytes_ += sizeof(Slot) + size;
    return slots_.emplace_back(Slot{{}, sizeof(Slot) + size});
}

void LookupQueue::fill(Slot& slot, LookupOutput outcome) {
    const size_t size = outcome.text.capacity() + outcome.message.capacity();
    slot.size += size;
    held_bytes_ += size;
    ++done_;
    failed_ += outcome.status == Status::ok ? 0 : 1;
    slot.outcome = std::move(outcome);
    const bool was_busy = std::exchange(busy_, true);
    for (; !slots_.empty() && slots_.front().outcome; slots_.pop_front()) {
        print(*slots_.front().outcome);
        held_bytes_ -= slots_.front().size;
    }
    busy_ = was_busy;
}

void LookupQueue::add(Task<LookupOutput> task) {
    if (task.done())
        return add(task.take());
    running_.push_back({std::move(task), &new_slot(0)});
    make_room();
}

void LookupQueue::add(LookupOutput outcome, size_t size) {
    fill(new_slot(size), std::move(outcome));
    make_room();
}

void LookupQueue::make_room() {
    while (!running_.empty() &&
           (running_.size() >= resolver_->settings().jobs || held_bytes_ > most_held_bytes))
        wait_for_replies();
}

void LookupQueue::wait_for_input(int fd) {
    do
        flush();
    while (!running_.empty() && !step(fd));
}

void LookupQueue::drain() {
    while (!running_.empty())
        wait_for_replies();
    reporter_.show_progress("");
    flush();
}

void LookupQueue::abandon() {
    if (resolver_ != nullptr)
        resolver_->cancel_all();
    running_.clear();
    // Annotated text is dropped, since it would lack names without saying so.
    for (const Slot& slot : std::exchange(slots_, {}))
        if (slot.outcome && !slot.outcome->write_late)
            print(*slot.outcome);
    held_bytes_ = 0;
    flush();
}

void LookupQueue::wait_for_replies() {
    if (step(interrupt_fd_))
        throw LookupsInterrupted();
}

bool LookupQueue::step(int fd) {
    busy_ = true;
    const bool readable = resolver_->step(std::min(flush_due_, progress_due_), fd);
    for (size_t i = 0; i < running_.size();) {
        if (!running_[i].task.done()) {
            ++i;
            continue;
        }
        fill(*running_[i].slot, running_[i].task.take());
        running_[i] = std::move(running_.back());
        running_.pop_back();
    }
    const Time now = resolver_->now();
    if (now >= flush_due_)
        flush();
    if (now >= progress_due_) {
        flush();
        reporter_.show_progress(
            concat(done_, " done, ", failed_, " failed, ", running_.size(), " waiting, ",
                   done_ * 1000 / static_cast<size_t>((now - started_) / 1ms), "/s"));
        progress_due_ = now + progress_interval;
    }
    busy_ = false;
    return readable;
}

void LookupQueue::print(const LookupOutput& outcome) {
    if (progress_ == Progress::shown_among_results)
        reporter_.show_progress("");
    out_.write(outcome.text);
    if (outcome.write_late)
        outcome.write_late(out_);
    reporter_.raise(outcome.status);
    if (outcome.is_warning)
        reporter_.warning(outcome.place, outcome.message);
    else if (!outcome.message.empty())
        reporter_.error(outcome.place, outcome.message, outcome.status);
    if (resolver_ != nullptr && flush_due_ == Time::max())
        flush_due_ = resolver_->now() + flush_delay;
}

void LookupQueue::flush() {
    out_.flush();
    flush_due_ = Time::max();
}

} // namespace nsap
