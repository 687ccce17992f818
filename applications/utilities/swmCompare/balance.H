// SPDX-License-Identifier: GPL-3.0-or-later
//
// The volumes of a VOF case and of its twin, and the flows through their
// patches, side by side. If those differ, the two pose different problems, and
// their errors say nothing of the model.

#ifndef swm_balance_H
#define swm_balance_H

#include "verdict.H"

namespace swm
{

struct balance
{
    //- Of the reference and another case
    balance(const results& found, const caseResult& twin);

    paragraph table;

    //- What of it tells of different problems
    std::vector<std::string> differences;
};

} // namespace swm

#endif
