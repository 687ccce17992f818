// SPDX-License-Identifier: GPL-3.0-or-later
//
// Marks a patch field that stands for one of swmFoam's own conditions.

#ifndef swm_edgeConditionHolder_H
#define swm_edgeConditionHolder_H

#include "dictionary.H"

namespace Foam
{

class edgeConditionHolder
{
public:
    virtual ~edgeConditionHolder() = default;

    virtual const dictionary& conditionEntries() const = 0;
};

} // namespace Foam

#endif
