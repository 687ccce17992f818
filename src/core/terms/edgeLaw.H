// SPDX-License-Identifier: GPL-3.0-or-later
//
// A law for the flow through some edges, such as a weir's. The edges are closed
// in the mesh, so the scheme passes nothing through them itself.

#ifndef swm_edgeLaw_H
#define swm_edgeLaw_H

#include "core/terms/carriedComponents.H"
#include <functional>
#include <vector>

namespace swm
{

class edgeLaw
{
public:
    //- The step of the cells beside the edges. Under local time steps they share
    //  one.
    struct step
    {
        //- The whole step, for which the rates stand
        double deltaT;

        //- Theirs, as a share of that
        double share = 1;

        //- A carried component of a slot, and its rate so far. Null if there are none.
        std::function<carriedValue(int slot, int component)> carried{};
    };

    virtual ~edgeLaw() = default;

    //- Those of the cells beside its edges
    virtual std::vector<int> slots() const = 0;

    //- Adds its flow to the rates, which hold that of all other edges. All ranks
    //  call it.
    virtual void pass(const step& taken) = 0;
};

} // namespace swm

#endif
