// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/mesh/blockField.H"
#include <new>
#include <sys/mman.h>

namespace
{

//- Less than this is not worth pages of its own
constexpr std::size_t leastMapped = 1 << 16;

constexpr std::align_val_t rowAlignment{alignof(swm::blockRow)};

} // namespace


void* swm::allocateZeroed(const std::size_t nBytes)
{
    if (nBytes < leastMapped)
    {
        return std::memset(operator new(nBytes, rowAlignment), 0, nBytes);
    }

    void* const start = mmap(
        nullptr,
        nBytes,
        PROT_READ | PROT_WRITE,
        MAP_PRIVATE | MAP_ANONYMOUS,
        -1,
        0);
    if (start == MAP_FAILED)
    {
        throw std::bad_alloc();
    }
#ifdef MADV_HUGEPAGE
    // A sweep passes more small pages than the processor can keep track of
    madvise(start, nBytes, MADV_HUGEPAGE);
#endif
    return start;
}


void swm::freeZeroed(void* const start, const std::size_t nBytes)
{
    if (nBytes < leastMapped)
    {
        operator delete(start, rowAlignment);
        return;
    }
    munmap(start, nBytes);
}
