// SPDX-License-Identifier: GPL-3.0-or-later
//
// Cells in groups of up to four, by pairing each with its most strongly linked
// neighbour, twice (Notay 2010).

#ifndef swm_aggregation_H
#define swm_aggregation_H

#include "core/lanes/real.H"

#include <vector>

namespace swm
{

struct plainLink
{
    //- The lower of the two
    int owner;
    int neighbour;

    //- From the owner's centre to the neighbour's
    vec2 delta;
    double conductance;
};


struct aggregation
{
    //- The links are in order of their owners
    aggregation(int nCells, const std::vector<plainLink>& fine);

    int nGroups = 0;

    //- Between the groups, and in order of their owners
    std::vector<plainLink> links;

    std::vector<int> groupOf;

    //- For each fine link; negative within a group
    std::vector<int> linkOf;

private:
    aggregation() = default;

    static aggregation inPairs(int nCells, const std::vector<plainLink>& fine);
};

} // namespace swm

#endif
