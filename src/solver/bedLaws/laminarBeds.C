// SPDX-License-Identifier: GPL-3.0-or-later
//
// The Navier condition, tau = (kappa/rho) u at the bed, and its two limits.

#include "solver/bedLaws/bedLaw.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam::bedLaws
{

class slip : public fixedBedLaw
{
public:
    TypeName("slip");

    slip(const entries&, const swmProperties&, const fvMesh&) {}

    void apply(swm::flowState& flow) const override
    {
        flow.parameters.wall = {0, 1};
    }
};


class noSlip : public fixedBedLaw
{
public:
    TypeName("noSlip");

    noSlip(const entries&, const swmProperties&, const fvMesh&) {}

    void apply(swm::flowState& flow) const override
    {
        flow.parameters.wall = {1, 0};
    }
};


class Navier : public fixedBedLaw
{
public:
    TypeName("Navier");

    Navier(const entries& bed, const swmProperties& properties, const fvMesh&)
    {
        drag_ = bed.number(
                    "kappa", dimMass / dimArea / dimTime, entries::nonNegative)
            / properties.rho;
    }

    //- Neither part exceeds one, so no kappa can overflow
    void apply(swm::flowState& flow) const override
    {
        flow.parameters.wall = {drag_ / (1 + drag_), 1 / (1 + drag_)};
    }

private:
    scalar drag_;
};


defineTypeNameAndDebug(slip, 0);
defineTypeNameAndDebug(noSlip, 0);
defineTypeNameAndDebug(Navier, 0);

addToRunTimeSelectionTable(bedLaw, slip, dictionary);
addToRunTimeSelectionTable(bedLaw, noSlip, dictionary);
addToRunTimeSelectionTable(bedLaw, Navier, dictionary);

} // namespace Foam::bedLaws
