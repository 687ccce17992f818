// SPDX-License-Identifier: GPL-3.0-or-later
//
// A bed law in a library of its own: the log law over sand of size ks,
//
//     cf = (0.41/ln(11 h/ks))^2
//
// Copy this folder, source swmFoam's etc/bashrc and run wmake. Then write
//
//     libs ("libNikuradseBed.so");            // in system/controlDict
//     bed { type Nikuradse; ks 0.01; }        // in constant/swmProperties

#include "solver/bedLaws/bedLaw.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam::bedLaws
{

class Nikuradse : public bedLaw
{
public:
    TypeName("Nikuradse");

    Nikuradse(const entries& bed, const swmProperties&, const fvMesh&) :
        ks_(bed.number("ks", dimLength, entries::positive))
    {
        bed.allow({"type", "ks"});
    }

    void apply(swm::flowState& flow) const override
    {
        flow.roughness = flow.cellField([](label) { return 0.0; });
        update(flow);
    }

    //- Water shallower than the sand has the friction of water as deep as it
    void update(swm::flowState& flow) const override
    {
        for (label celli = 0; celli < flow.layout.nCells(); ++celli)
        {
            const scalar submergence = max(flow.depth(celli) / ks_, 1.0);
            flow.roughness(flow.layout.slot(celli)) =
                sqr(0.41 / std::log(11 * submergence));
        }
    }

private:
    scalar ks_;
};

defineTypeNameAndDebug(Nikuradse, 0);
addToRunTimeSelectionTable(bedLaw, Nikuradse, dictionary);

} // namespace Foam::bedLaws
