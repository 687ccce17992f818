// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/patches/knownConditions.H"
#include "cases/entries/readFunction.H"

namespace Foam
{
namespace
{

//- Types, and their entries, each between spaces. "org:" marks an entry that only
//  that line reads, and "run:" one that counts if this OpenFOAM runs the condition.
using table = std::vector<std::pair<std::string, std::string>>;

const table velocities{
    {" noSlip slip movingWallVelocity movingWallSlipVelocity MRFnoSlip "
     "zeroGradient fixedValue pressureInletOutletVelocity "
     "pressureInletOutletParSlipVelocity pressureNormalInletOutletVelocity "
     "pressureInletVelocity pressureInletUniformVelocity fluxCorrectedVelocity "
     "pressureDirectedInletOutletVelocity pressureDirectedInletVelocity ",
     ""},
    {" partialSlip ", " valueFraction "},
    {" inletOutlet ", " inletValue "},
    {" permeableAlphaPressureInletOutletVelocity ", " alpha alphaMin "},
    {" uniformFixedValue surfaceNormalUniformFixedValue ", " uniformValue "},
    {" surfaceNormalFixedValue ", " refValue run:ramp "},
    {" timeVaryingMappedFixedValue ",
     " setAverage perturb mapMethod offset fieldTable points dataDir sample "},
    {" rotatingWallVelocity ", " origin axis omega rpm "},
    {" translatingWallVelocity ", " U "},
    {" flowRateInletVelocity ",
     " volumetricFlowRate massFlowRate meanVelocity rho rhoInlet org:alpha "},
    {" flowRateOutletVelocity ",
     " volumetricFlowRate massFlowRate rho rhoOutlet "},
    {" variableHeightFlowRateInletVelocity ", " flowRate alpha "},
    {" outletPhaseMeanVelocity ", " Umean UnMean alpha "},
    {" waveVelocity ", " waveDict waveDictName "}};

const table fractions{
    {" zeroGradient slip fixedValue calculated ", ""},
    {" inletOutlet ", " inletValue "},
    {" uniformFixedValue ", " uniformValue "},
    {" timeVaryingMappedFixedValue ",
     " setAverage perturb mapMethod offset fieldTable points dataDir sample "},
    {" variableHeightFlowRate ", " lowerBound upperBound "},
    {" waveAlpha ", " waveDict waveDictName liquid "},

    // No twin has surface tension, and each says so
    {" contactAngle constantAlphaContactAngle dynamicAlphaContactAngle ",
     " theta0 thetaA thetaR uTheta limit gradient contactAngle "}};

const table pressures{
    {" zeroGradient slip fixedValue fixedFluxExtrapolatedPressure ", ""},
    {" fixedFluxPressure ", " gradient phi "},
    {" uniformFixedValue ", " uniformValue "},
    {" totalPressure uniformTotalPressure entrainmentPressure "
     "prghTotalPressure "
     "prghUniformTotalPressure prghEntrainmentPressure ",
     " p0 gamma "},
    {" prghPressure ", " p "},
    {" prghPermeableAlphaTotalPressure ",
     " p alpha alphaMin refValue refGradient valueFraction "}};


bool has(const std::string& words, const std::string& word)
{
    return words.find(' ' + word + ' ') != std::string::npos;
}


const std::string* entriesOf(const table& known, const word& type)
{
    const auto row = std::find_if(
        known.begin(),
        known.end(),
        [&](const auto& r) { return has(r.first, type); });
    return row == known.end() ? nullptr : &row->second;
}


//- Whether an entry says only what would hold without it
bool isIdle(const entry& e)
{
    const word& key = e.keyword();
    if (contains({"type", "value", "patchType", "libs"}, key))
    {
        return true;
    }
    if (e.isDict() || e.stream().size() != 1 || !e.stream()[0].isWord())
    {
        return false;
    }
    const word& value = e.stream()[0].wordToken();
    return contains({"phi", "rho", "U", "psi"}, key)
        ? value == key || value == "none"
        : contains({"no", "off", "false"}, value);
}


void listUnused(
    const vofPatch& patch,
    const std::string& known,
    const word& field,
    const dictionary& condition,
    twinDraft& draft)
{
    // The coefficients of a function may stand beside it
    bool hasFunction = false;
    for (const entry& e : condition)
    {
        hasFunction = hasFunction
            || (has(known, e.keyword()) && !e.isDict() && e.stream().size() == 1
                && e.stream()[0].isWord());
    }

    for (const entry& e : condition)
    {
        const word& key = e.keyword();
        if (!isIdle(e) && !has(known, key)
            && !has(known, key.substr(0, key.rfind("Coeffs")))
            && !(hasFunction && contains(functionKeys(), key))
            && !(patch.vof.files.isOfOrg() && has(known, "org:" + key))
            && !(!compat::isOrg && has(known, "run:" + key)))
        {
            draft.lose(patch.title(), "the entry ", key, " of its ", field);
        }
    }
}

} // namespace
} // namespace Foam


bool Foam::isKnownVelocity(const word& type)
{
    return entriesOf(velocities, type) != nullptr;
}


void Foam::listUnknownConditions(const vofPatch& patch, twinDraft& draft)
{
    for (const auto& [known, field, condition] :
         {std::tuple(&velocities, word("U"), &patch.U),
          {&fractions, patch.vof.alpha.name(), &patch.alpha},
          {&pressures, word("p_rgh"), &patch.p}})
    {
        const word type = typeOf(*condition);
        if (const std::string* keys = entriesOf(*known, type))
        {
            listUnused(patch, *keys, field, *condition, draft);
        }
        else if (known != &velocities && !type.empty())
        {
            draft.lose(
                patch.title(),
                known == &pressures ? "the pressure" : "the water",
                " of its condition ",
                type,
                " for ",
                field);
        }
    }
}
