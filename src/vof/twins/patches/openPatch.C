// SPDX-License-Identifier: GPL-3.0-or-later
//
// The conditions of U that leave the velocity to the flow. Then p_rgh says
// what lies beyond the patch, and alpha whether water can come from there.

#include "vof/twins/patches/heldLevel.H"
#include "vof/twins/patches/patchTranslator.H"

namespace Foam
{
namespace
{

class openPatch : public patchTranslator
{
public:
    using patchTranslator::patchTranslator;

    patchRole role() const override
    {
        return isLeakyWall() ? patchRole::closed : patchRole::open;
    }

    //- That pressure makes a wall of it, under water
    bool claims() const override
    {
        return typeOf(patch().p) != "prghPermeableAlphaTotalPressure";
    }

    sideConditions onSide(const bedSide& side, twinDraft& draft) const override
    {
        if (isLeakyWall())
        {
            draft.lose(
                patch().title(),
                "any water that zeroGradient lets through this wall");
            return sideConditions::closed();
        }

        const word pressure = typeOf(patch().p);
        const auto level =
            givesPressure(patch()) ? heldLevel(patch()) : std::nullopt;
        if (!level && bringsWater())
        {
            draft.lose(
                patch().title(),
                "the water that its alpha would let back in, as no pressure "
                "holds a level there");
        }

        const std::string gap = (side.sill ? entryLine("sill", *side.sill) : "")
            + (side.soffit ? entryLine("soffit", *side.soffit) : "");
        if (level)
        {
            return withLevel(*level, gap);
        }
        if (!gap.empty())
        {
            return sideConditions::ofDepth(
                "a gap in the wall, open to the air", "opening", gap);
        }
        if (givesPressure(patch())
            || (pressure.empty() && typeOf(patch().U) != "zeroGradient"
                && bringsAir()))
        {
            return sideConditions::ofDepth(
                "open to the air, with freeOutflow", "freeOutflow", "");
        }

        sideConditions open{"open, with zeroGradient"};
        if (!allowsBackflow())
        {
            open.summary = "open, for water that leaves";
            open.velocity = entryLine("type", "inletOutlet")
                + entryLine("inletValue", "uniform (0 0 0)")
                + entryLine("value", "uniform (0 0 0)");
        }
        return open;
    }

    void offSide(twinDraft& draft) const override
    {
        const scalarField rise(patch().areas & vof().frame().up());
        if (max(patch().cellAlpha) < 0.5 && sum(rise) > 0 && !bringsWater())
        {
            draft.infer(patch().title(), "the open air");
        }
        else
        {
            patchTranslator::offSide(draft);
        }
    }

private:
    //- As people write it who mean slip
    bool isLeakyWall() const
    {
        return patch().isWall() && typeOf(patch().U) == "zeroGradient"
            && !givesPressure(patch());
    }

    //- The greatest alpha of what comes in, if the condition gives it
    std::optional<scalar> givenAlpha() const
    {
        const word type = typeOf(patch().alpha);
        if (!contains({"inletOutlet", "fixedValue"}, type))
        {
            return std::nullopt;
        }
        return max(patch().faceValues<scalar>(
            patch().alpha, type == "fixedValue" ? "value" : "inletValue"));
    }

    bool bringsWater() const { return givenAlpha().value_or(0) > 0; }

    bool bringsAir() const { return givenAlpha().value_or(1) == 0; }

    bool allowsBackflow() const
    {
        return typeOf(patch().U) != "inletOutlet"
            || min(patch().faceValues<vector>(patch().U, "inletValue")
                   & patch().areas)
            < 0;
    }

    sideConditions withLevel(
        const sampledSeries<scalar>& level, const std::string& gap) const
    {
        const bool comesBack = allowsBackflow() && !bringsAir();
        const bool isTotal =
            typeOf(patch().p).find("otalPressure") != std::string::npos;

        return sideConditions::ofDepth(
            text(
                "water beyond it at a level of ",
                level.isConstant() ? "" : "up to ",
                level.greatest(),
                ", by its pressure",
                comesBack ? "" : "; none comes in"),
            comesBack && !isTotal && gap.empty() ? "surfaceLevel" : "opening",
            gap + (comesBack ? "" : entryLine("backflow", "no"))
                + entryLine("level", level.function1()));
    }
};

addNamedToRunTimeSelectionTable(
    patchTranslator, openPatch, patch, zeroGradient);
addNamedToRunTimeSelectionTable(patchTranslator, openPatch, patch, inletOutlet);
addNamedToRunTimeSelectionTable(
    patchTranslator, openPatch, patch, pressureInletOutletVelocity);
addNamedToRunTimeSelectionTable(
    patchTranslator, openPatch, patch, pressureInletOutletParSlipVelocity);
addNamedToRunTimeSelectionTable(
    patchTranslator, openPatch, patch, pressureNormalInletOutletVelocity);
addNamedToRunTimeSelectionTable(
    patchTranslator, openPatch, patch, pressureDirectedInletOutletVelocity);
addNamedToRunTimeSelectionTable(
    patchTranslator, openPatch, patch, pressureInletVelocity);
addNamedToRunTimeSelectionTable(
    patchTranslator, openPatch, patch, pressureInletUniformVelocity);
addNamedToRunTimeSelectionTable(
    patchTranslator, openPatch, patch, pressureDirectedInletVelocity);
addNamedToRunTimeSelectionTable(
    patchTranslator, openPatch, patch, fluxCorrectedVelocity);
} // namespace
} // namespace Foam
