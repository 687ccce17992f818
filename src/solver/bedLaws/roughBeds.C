// SPDX-License-Identifier: GPL-3.0-or-later
//
// Turbulent beds, tau = cf |u| u, with one value or a field of them:
//
//     bed { type Manning; n 0.03; }       // cf = g n^2/h^(1/3)
//     bed { type Chezy; C roughness; }    // cf = g/C^2, C from a field
//     bed { type logLaw; ks 0.02; }       // see core/model/logLaw.H

#include "solver/bedLaws/bedLaw.H"
#include "cases/fields/cellCoefficient.H"
#include "core/model/logLaw.H"
#include "solver/input/plausibility.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam::bedLaws
{


class Manning : public fixedBedLaw
{
public:
    TypeName("Manning");

    Manning(const entries& bed, const swmProperties&, const fvMesh& mesh) :
        n_(bed, "n", entries::nonNegative, mesh)
    {
        questionManning(bed.where(), n_.least(), n_.greatest());
    }

    void apply(swm::flowState& flow) const override
    {
        flow.parameters.roughness = swm::roughnessLaw::Manning;
        flow.roughness =
            flow.cellField([&](const label celli)
                           { return flow.parameters.g * sqr(n_[celli]); });
    }

private:
    cellCoefficient n_;
};


class Chezy : public fixedBedLaw
{
public:
    TypeName("Chezy");

    Chezy(const entries& bed, const swmProperties&, const fvMesh& mesh) :
        C_(bed, "C", entries::positive, mesh)
    {
        questionChezy(bed.where(), C_.greatest());
    }

    void apply(swm::flowState& flow) const override
    {
        flow.roughness =
            flow.cellField([&](const label celli)
                           { return flow.parameters.g / sqr(C_[celli]); });
    }

private:
    cellCoefficient C_;
};


//- Each step takes the Manning's n that gives the law's friction at its start. A
//  scheme that has all the physics sees to that itself.
class logLaw : public bedLaw
{
public:
    TypeName("logLaw");

    logLaw(
        const entries& bed,
        const swmProperties& properties,
        const fvMesh& mesh) :
        ks_(bed, "ks", entries::nonNegative, mesh)
    {
        for (label celli = 0; properties.nu == 0 && celli < mesh.nCells();
             ++celli)
        {
            if (ks_[celli] == 0)
            {
                refuse(
                    bed.where(),
                    "a smooth wall has no log law when nu is 0. Give nu or ks "
                    "a value, or use slip.");
            }
        }
    }

    void apply(swm::flowState& flow) const override
    {
        flow.parameters.roughness = swm::roughnessLaw::Manning;
        flow.roughness = flow.cellField([&](const label celli)
                                        { return roughness(flow, celli); });
        flow.sandRoughness =
            flow.cellField([&](const label celli) { return ks_[celli]; });
    }

    void update(swm::flowState& flow) const override
    {
        for (const swm::range blocks : flow.wetBlocks)
        {
            flow.layout.forCells(
                blocks,
                [&](const label celli, const int slot)
                { flow.roughness(slot) = roughness(flow, celli); });
        }
    }

private:
    scalar roughness(const swm::flowState& flow, const label celli) const
    {
        return swm::logLawRoughness(
            ks_[celli],
            flow.parameters.nu,
            flow.depth(celli),
            length(flow.moment(celli, 0)));
    }

    cellCoefficient ks_;
};


defineTypeNameAndDebug(logLaw, 0);
defineTypeNameAndDebug(Manning, 0);
defineTypeNameAndDebug(Chezy, 0);

addToRunTimeSelectionTable(bedLaw, logLaw, dictionary);
addToRunTimeSelectionTable(bedLaw, Manning, dictionary);
addToRunTimeSelectionTable(bedLaw, Chezy, dictionary);

} // namespace Foam::bedLaws
