// SPDX-License-Identifier: GPL-3.0-or-later
//
// Lists of plain structures between ranks.

#ifndef swm_ranks_H
#define swm_ranks_H

#include "compat/core.H"
#include "core/search/pointGrid.H"
#include "IPstream.H"
#include "OPstream.H"
#include "PstreamBuffers.H"
#include "scalarList.H"
#include "ops.H"

#include <algorithm>
#include <vector>

namespace Foam
{

//- One list for each rank
template<class Type>
using ByRank = std::vector<std::vector<Type>>;

//- Sends each list to its rank, and returns what each rank sent to this one
template<class Type>
ByRank<Type> exchange(ByRank<Type> lists)
{
    if (!Pstream::parRun())
    {
        return lists;
    }

    PstreamBuffers buffers(UPstream::commsTypes::nonBlocking);
    for (label rank = 0; rank < Pstream::nProcs(); ++rank)
    {
        List<char> bytes(lists[rank].size() * sizeof(Type));
        std::copy_n(
            reinterpret_cast<const char*>(lists[rank].data()),
            bytes.size(),
            bytes.begin());
        UOPstream(rank, buffers)() << bytes;
    }
    buffers.finishedSends();

    for (label rank = 0; rank < Pstream::nProcs(); ++rank)
    {
        const List<char> bytes(UIPstream(rank, buffers)());
        lists[rank].resize(bytes.size() / sizeof(Type));
        std::copy(
            bytes.begin(),
            bytes.end(),
            reinterpret_cast<char*>(lists[rank].data()));
    }
    return lists;
}

//- Combines each value with those of the other ranks, as plusEqOp would
template<class Combine>
void combineAll(List<scalar>& values, const Combine& combine)
{
    Pstream::listCombineGather(values, combine);
    compat::broadcast(values);
}

//- The lists of all ranks, one after the other, on every rank
template<class Type>
std::vector<Type> gatherAll(const std::vector<Type>& mine)
{
    if (!Pstream::parRun())
    {
        return mine;
    }

    std::vector<Type> all;
    for (const auto& list : exchange(ByRank<Type>(Pstream::nProcs(), mine)))
    {
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
}

//- The least box about those of all ranks
inline swm::box joinedBox(const swm::box& mine)
{
    swm::box whole;
    for (const swm::box& part : gatherAll(std::vector{mine}))
    {
        whole.add(part);
    }
    return whole;
}

//- As gatherAll, on the master alone
template<class Type>
std::vector<Type> gatherOnMaster(std::vector<Type> mine)
{
    ByRank<Type> lists(Pstream::nProcs());
    lists[0] = std::move(mine);

    std::vector<Type> all;
    for (const auto& list : exchange(std::move(lists)))
    {
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
}

} // namespace Foam

#endif
