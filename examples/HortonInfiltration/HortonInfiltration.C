// SPDX-License-Identifier: GPL-3.0-or-later
//
// A source in a library of its own: the ground takes water at Horton's rate
//
//     f = fc + (f0 - fc) exp(-k t)
//
// Copy this folder, source swmFoam's etc/bashrc and run wmake. Then write
//
//     libs ("libHortonInfiltration.so");      // in system/controlDict
//
//     sources                                 // in constant/swmProperties
//     {
//         soil { type Horton; f0 2e-5; fc 3e-6; k 1e-3; }
//     }

#include "solver/sources/flowSource.H"

namespace Foam::flowSources
{

class Horton : public flowSource
{
public:
    TypeName("Horton");

    Horton(
        const entries& in,
        const fvMesh&,
        const areaMesh&,
        swm::flowState& flow) :
        f0_(in.number("f0", dimLength / dimTime, entries::nonNegative)),
        fc_(in.number("fc", dimLength / dimTime, entries::nonNegative)),
        k_(in.number("k", dimless / dimTime, entries::positive))
    {
        in.allow({"type", "f0", "fc", "k"});
        flow.enableInflow();
    }

    bool advance(const scalar start, const scalar end) override
    {
        const scalar decay = k_ * (end - start);
        meanRate_ = fc_
            - (f0_ - fc_) * std::exp(-k_ * start) * std::expm1(-decay) / decay;
        return true;
    }

    void addInflow(swm::flowState& flow) const override
    {
        for (label celli = 0; celli < flow.layout.nCells(); ++celli)
        {
            flow.inflow(flow.layout.slot(celli)) -= meanRate_;
        }
    }

private:
    scalar f0_;
    scalar fc_;
    scalar k_;
    scalar meanRate_ = 0;
};

defineTypeNameAndDebug(Horton, 0);
addToRunTimeSelectionTable(flowSource, Horton, dictionary);

} // namespace Foam::flowSources
