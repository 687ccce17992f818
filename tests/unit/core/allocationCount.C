// SPDX-License-Identifier: GPL-3.0-or-later

#include "unit/core/allocationCount.H"

#include <cstdlib>
#include <new>

namespace
{
long count = 0;
}

long swm::test::allocationCount()
{
    return count;
}

void* operator new(const std::size_t size)
{
    ++count;
    return std::malloc(size);
}

void* operator new(const std::size_t size, const std::nothrow_t&) noexcept
{
    return operator new(size);
}

void* operator new(const std::size_t size, const std::align_val_t alignment)
{
    ++count;
    return std::aligned_alloc(std::size_t(alignment), size);
}

void operator delete(void* memory) noexcept
{
    std::free(memory);
}

void operator delete(void* memory, std::size_t) noexcept
{
    std::free(memory);
}

void operator delete(void* memory, std::align_val_t) noexcept
{
    std::free(memory);
}

void operator delete(void* memory, std::size_t, std::align_val_t) noexcept
{
    std::free(memory);
}
