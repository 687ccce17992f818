// SPDX-License-Identifier: GPL-3.0-or-later
//
// A store for the geometry of blocks that keeps equal entries once, so that
// the geometry of a regular mesh stays in the cache.

#ifndef swm_rowTable_H
#define swm_rowTable_H

#include "kernels/blockField.H"

#include <cstring>
#include <string_view>
#include <unordered_map>

namespace swm
{

class rowTable
{
public:
    //- The index of the first of these rows, which are stored if they are new
    int insert(const std::vector<blockRow>& rows)
    {
        const std::string_view bytes(
            reinterpret_cast<const char*>(rows.data()),
            rows.size() * sizeof(blockRow));

        const auto [known, isNew] =
            byHash_.try_emplace(std::hash<std::string_view>()(bytes), 0);

        if (isNew || known->second + rows.size() > rows_.size()
            || std::memcmp(&rows_[known->second], bytes.data(), bytes.size())
                != 0)
        {
            known->second = int(rows_.size());
            rows_.insert(rows_.end(), rows.begin(), rows.end());
        }
        return known->second;
    }

    //- Frees what only insert() needs
    void finish()
    {
        byHash_ = decltype(byHash_)();
        rows_.shrink_to_fit();
    }

    const blockRow* data() const { return rows_.data(); }

private:
    std::vector<blockRow> rows_;
    std::unordered_map<std::size_t, int> byHash_;
};

} // namespace swm

#endif
