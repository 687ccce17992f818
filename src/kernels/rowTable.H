// SPDX-License-Identifier: GPL-3.0-or-later
//
// A store for the geometry of blocks that keeps equal entries once, so that
// the geometry of a regular mesh stays in the cache.

#ifndef swm_rowTable_H
#define swm_rowTable_H

#include "kernels/blockField.H"

#include <unordered_map>

namespace swm
{

class rowTable
{
public:
    //- The index of the first of these rows, which are stored if they are new.
    //  Rows that differ by the round-off of a mesh's points count as equal.
    int insert(const std::vector<blockRow>& rows);

    //- Frees what only insert() needs
    void finish();

    const blockRow* data() const { return rows_.data(); }

private:
    std::vector<blockRow> rows_;
    std::unordered_map<std::size_t, int> byHash_;
};

} // namespace swm

#endif
