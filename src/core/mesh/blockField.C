// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/mesh/blockField.H"

#include <sys/mman.h>

swm::blockField::blockField(const int nBlocks, const int nComponents) :
    nComponents_(nComponents)
{
    const std::size_t nRows = std::size_t(nBlocks) * nComponents;
    rows_.reserve(nRows);

#ifdef MADV_HUGEPAGE
    // A sweep passes more small pages than the processor can keep track of
    constexpr std::size_t page = 4096;
    char* start = reinterpret_cast<char*>(rows_.data());
    const std::size_t skipped = -reinterpret_cast<std::uintptr_t>(start) % page;
    if (nRows * sizeof(blockRow) > 512 * page)
    {
        madvise(
            start + skipped, nRows * sizeof(blockRow) - skipped, MADV_HUGEPAGE);
    }
#endif

    rows_.resize(nRows);
}
