// SPDX-License-Identifier: GPL-3.0-or-later
//
// The storage that the kernels work on. A slot holds the components of one
// cell. Eight slots make a block, in which each component fills a cache line.

#ifndef swm_blockField_H
#define swm_blockField_H

#include "core/lanes/real.H"

#include <cstddef>
#include <vector>
#include <algorithm>

namespace swm
{

constexpr int blockWidth = 8;

//- One component of the slots of a block
struct alignas(64) blockRow
{
    double lanes[blockWidth];
};


void* allocateZeroed(std::size_t nBytes);
void freeZeroed(void* start, std::size_t nBytes);

//- Its rows are zero, and take no memory until they are written
template<class Row>
struct ZeroedAllocator
{
    using value_type = Row;

    Row* allocate(const std::size_t n)
    {
        return static_cast<Row*>(allocateZeroed(n * sizeof(Row)));
    }

    void deallocate(Row* rows, const std::size_t n)
    {
        freeZeroed(rows, n * sizeof(Row));
    }

    void construct(Row*) {}
    void construct(Row* row, const Row& values) { *row = values; }

    bool operator==(const ZeroedAllocator&) const { return true; }
    bool operator!=(const ZeroedAllocator&) const { return false; }
};


class blockField
{
public:
    blockField() = default;

    //- Filled with zeros
    blockField(const int nBlocks, const int nComponents) :
        nComponents_(nComponents), rows_(std::size_t(nBlocks) * nComponents)
    {
    }

    int nComponents() const { return nComponents_; }

    bool empty() const { return rows_.empty(); }

    //- Null if the field is empty
    const double* data() const
    {
        return reinterpret_cast<const double*>(rows_.data());
    }

    double* data() { return reinterpret_cast<double*>(rows_.data()); }

    //- Those of a block
    blockRow* rows(const int block)
    {
        return &rows_[row(block * blockWidth, 0)];
    }

    double operator()(const int slot, const int component = 0) const
    {
        return rows_[row(slot, component)].lanes[slot % blockWidth];
    }

    double& operator()(const int slot, const int component = 0)
    {
        return rows_[row(slot, component)].lanes[slot % blockWidth];
    }

    //- Two consecutive components
    vec2 vector(const int slot, const int first) const
    {
        return {(*this)(slot, first), (*this)(slot, first + 1)};
    }

    void addVector(const int slot, const int c, const vec2& value)
    {
        setVector(slot, c, vector(slot, c) + value);
    }

    void setVector(const int slot, const int first, const vec2& value)
    {
        (*this)(slot, first) = value.x;
        (*this)(slot, first + 1) = value.y;
    }

    void setZero() { rows_.assign(rows_.size(), blockRow{}); }

    //- In the blocks from begin up to end
    void setZero(const int begin, const int end)
    {
        std::fill(
            rows_.data() + row(begin * blockWidth, 0),
            rows_.data() + row(end * blockWidth, 0),
            blockRow{});
    }

    //- Whether a component is so in any slot of a block
    bool isPositiveIn(const int block, const int component) const
    {
        const double* lanes = rows_[row(block * blockWidth, component)].lanes;
        return std::any_of(
            lanes, lanes + blockWidth, [](const double x) { return x > 0; });
    }

    double leastIn(const int block, const int component) const
    {
        const double* lanes = rows_[row(block * blockWidth, component)].lanes;
        double least = lanes[0];
        for (int i = 1; i < blockWidth; ++i)
        {
            least = min(least, lanes[i]);
        }
        return least;
    }

private:
    std::size_t row(const int slot, const int component) const
    {
        return std::size_t(slot / blockWidth) * nComponents_ + component;
    }

    int nComponents_ = 0;
    std::vector<blockRow, ZeroedAllocator<blockRow>> rows_;
};


//- Where a state keeps its depth
constexpr int depthIndex = 0;

//- Where it keeps the vector of moment i; i = 0 is the mean
constexpr int momentIndex(const int i)
{
    return 1 + 2 * i;
}

constexpr int stateSize(const int nMoments)
{
    return momentIndex(nMoments + 1);
}

// A state at an edge over an uneven bed has two more components: how far the
// bed and the surface there stand above those at the centre of its cell

constexpr int bedRiseIndex(const int nMoments)
{
    return stateSize(nMoments);
}

constexpr int surfaceRiseIndex(const int nMoments)
{
    return stateSize(nMoments) + 1;
}

} // namespace swm

#endif
