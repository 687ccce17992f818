// SPDX-License-Identifier: GPL-3.0-or-later
//
// The friction of the bed, chosen by name in constant/swmProperties:
//
//     bed { type Navier; kappa 1e10; }
//
// A smooth law sets the flow's parameters.wall; a rough one, its roughness.

#ifndef swm_bedLaw_H
#define swm_bedLaw_H

#include "core/sweeps/flowState.H"
#include "cases/properties/swmProperties.H"
#include "runTimeSelectionTables.H"

namespace Foam
{

class fvMesh;

class bedLaw
{
public:
    TypeName("bedLaw");

    declareRunTimeSelectionTable(
        autoPtr,
        bedLaw,
        dictionary,
        (const entries& bed,
         const swmProperties& properties,
         const fvMesh& mesh),
        (bed, properties, mesh));

    //- That of the entry bed
    static autoPtr<bedLaw> New(
        const swmProperties& properties, const fvMesh& mesh);

    static autoPtr<bedLaw> New(
        const entries& bed,
        const swmProperties& properties,
        const fvMesh& mesh);

    virtual ~bedLaw() = default;

    //- Called once, before the first step
    virtual void apply(swm::flowState& flow) const = 0;

    //- Called before each step, for a law that follows the flow
    virtual void update(swm::flowState&) const {}

    //- Whether update() may do anything
    virtual bool followsFlow() const { return true; }
};


//- One that apply() sets once and for all
class fixedBedLaw : public bedLaw
{
public:
    void update(swm::flowState&) const final {}

    bool followsFlow() const final { return false; }
};

} // namespace Foam

#endif
