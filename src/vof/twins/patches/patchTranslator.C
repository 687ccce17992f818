// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/patches/patchTranslator.H"
#include "vof/twins/bed/bedFriction.H"

namespace Foam
{

defineTypeNameAndDebug(patchTranslator, 0);
defineRunTimeSelectionTable(patchTranslator, patch);

namespace
{

class closedWall : public patchTranslator
{
public:
    using patchTranslator::patchTranslator;

    patchRole role() const override { return patchRole::closed; }

    sideConditions onSide(const bedSide&, twinDraft& draft) const override
    {
        return closedSide(draft);
    }
};

addNamedToRunTimeSelectionTable(patchTranslator, closedWall, patch, noSlip);
addNamedToRunTimeSelectionTable(patchTranslator, closedWall, patch, slip);
addNamedToRunTimeSelectionTable(
    patchTranslator, closedWall, patch, partialSlip);
addNamedToRunTimeSelectionTable(
    patchTranslator, closedWall, patch, movingWallVelocity);
addNamedToRunTimeSelectionTable(
    patchTranslator, closedWall, patch, movingWallSlipVelocity);
addNamedToRunTimeSelectionTable(patchTranslator, closedWall, patch, MRFnoSlip);


//- It lets air through, and is a wall wherever alpha is over alphaMin
class permeableWall : public closedWall
{
public:
    using closedWall::closedWall;

    bool claims() const override
    {
        return compat::getOrDefault<word>(patch().U, "alpha", "none")
            == vof().alpha.name()
            && compat::getOrDefault(patch().U, "alphaMin", 1.0) <= 0.5;
    }
};

addNamedToRunTimeSelectionTable(
    patchTranslator,
    permeableWall,
    patch,
    permeableAlphaPressureInletOutletVelocity);


//- Closed on a wall, and open elsewhere
class unknownCondition : public patchTranslator
{
public:
    using patchTranslator::patchTranslator;

    patchRole role() const override { return patchRole::open; }

    sideConditions onSide(const bedSide&, twinDraft& draft) const override
    {
        draft.lose(
            patch().title(),
            "its condition ",
            typeOf(patch().U),
            ", which has no counterpart. Set h and Um there yourself");
        return patch().isWall() ? sideConditions::closed()
                                : sideConditions{"open, with zeroGradient"};
    }
};

} // namespace
} // namespace Foam


Foam::sideConditions Foam::sideConditions::closed()
{
    sideConditions wall{"closed"};
    wall.velocity = entryLine("type", "slip");
    wall.moments = {wall.velocity};
    return wall;
}


Foam::sideConditions Foam::sideConditions::ofDepth(
    const std::string& summary, const word& type, const std::string& lines)
{
    sideConditions side{summary};
    side.depth =
        entryLine("type", type) + lines + entryLine("value", "uniform 0");
    return side;
}


std::unique_ptr<Foam::patchTranslator> Foam::patchTranslator::New(
    const vofPatch& patch)
{
    auto& table = *patchConstructorTablePtr_;

    word type = typeOf(patch.displacement) == "waveMaker" ? "waveMaker"
                                                          : typeOf(patch.U);
    if (!table.found(type))
    {
        if (!patch.evaluator(patch.vof.U, patch.U))
        {
            return std::make_unique<unknownCondition>(patch);
        }
        type = "fixedValue";
    }
    std::unique_ptr<patchTranslator> translator(table[type](patch).ptr());
    return translator->claims() ? std::move(translator)
                                : std::make_unique<unknownCondition>(patch);
}


void Foam::patchTranslator::offSide(twinDraft& draft) const
{
    draft.lose(
        patch_.title(),
        "what ",
        typeOf(patch_.U),
        " lets through, as it is no side of the twin");
}


Foam::sideConditions Foam::patchTranslator::closedSide(twinDraft& draft) const
{
    // The ends of a flume of one dimension have no flow along them
    if (typeOf(patch_.U) == "partialSlip")
    {
        draft.lose(patch_.title(), "its friction: it slips");
    }
    else if (!isFrictionless(patch_.U) && patch_.vof.frame().nDimensions() == 2)
    {
        translateSideFriction(patch_.vof, patch_.poly, draft);
    }
    return sideConditions::closed();
}


bool Foam::isFrictionless(const dictionary& condition)
{
    return contains(
        {"slip",
         "symmetry",
         "symmetryPlane",
         "zeroGradient",
         "movingWallSlipVelocity"},
        typeOf(condition));
}
