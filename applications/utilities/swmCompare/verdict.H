// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a comparison comes to, in plain sentences.

#ifndef swm_verdict_H
#define swm_verdict_H

#include "results.H"

namespace swm
{

struct paragraph
{
    std::string text;

    //- A list that follows it
    std::vector<std::string> items{};
};

//- Which case comes closest, and how close; then where shallow flow does not
//  hold, and what the twin lacks
std::vector<paragraph> verdict(const results& found);

//- The same for a terminal
std::string verdictText(const results& found);

} // namespace swm

#endif
