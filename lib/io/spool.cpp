#include "io/spool.h"

#include <cstdlib>
#include <sys/mman.h>

namespace nsap {

void Spool::Free::operator()(char* memory) const { std::free(memory); }

void Spool::grow(size_t bytes) {
    constexpr size_t first_size = size_t{256} << 10;
    constexpr size_t huge_page = size_t{2} << 20;
    const size_t unit = chunks_.empty() ? first_size : huge_page;
    const size_t size = (bytes / unit + 1) * unit;
    std::unique_ptr<char, Free> memory(static_cast<char*>(std::aligned_alloc(unit, size)));
    if (!memory)
        throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
    if (unit == huge_page)
        madvise(memory.get(), size, MADV_HUGEPAGE);
#endif
    if (!chunks_.empty())
        chunks_.back().used = static_cast<size_t>(next_ - chunks_.back().memory.get());
    chunks_.push_back({std::move(memory), 0});
    next_ = chunks_.back().memory.get();
    limit_ = next_ + size;
}

std::string_view Spool::add(std::string_view bytes) {
    char* start = reserve(bytes.size());
    commit(std::copy(bytes.begin(), bytes.end(), start));
    return {start, bytes.size()};
}

void Spool::write_to(Writer& out) const {
    for (const Chunk& chunk : chunks_) {
        const char* start = chunk.memory.get();
        const bool is_last = &chunk == &chunks_.back();
        out.write(std::string_view(start, is_last ? next_ : start + chunk.used));
    }
}

} // namespace nsap
