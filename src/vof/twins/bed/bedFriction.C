// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/bed/bedFriction.H"
#include "vof/twins/patches/patchTranslator.H"

namespace Foam
{
namespace
{

//- Nikuradse's ks on each face, from a wall function for nut
scalarField sandRoughness(const dictionary& wallFunction, const label size)
{
    const auto field = [&](const word& key)
    {
        const bool isNumber =
            !wallFunction.isDict(key) && wallFunction.lookup(key).size() == 1;
        return isNumber
            ? scalarField(size, entries(wallFunction).read<scalar>(key, "0"))
            : scalarField(key, wallFunction, size);
    };

    if (wallFunction.found("z0"))
    {
        return scalarField(30 * field("z0"));
    }

    const bool isByU = wallFunction.found("roughnessHeight");
    if (!isByU && !wallFunction.found("Ks"))
    {
        return scalarField(size, 0);
    }

    // OpenFOAM's fully rough wall has z0 = Cs Ks/9.8, which is Ks/30 for a Cs
    // of 0.327. Up to the customary 0.5, Ks is taken as meant: as sand.
    const scalarField Cs = field(isByU ? "roughnessConstant" : "Cs");
    constexpr scalar sandCs = 0.327;
    constexpr scalar customaryCs = 0.5;
    return scalarField(
        field(isByU ? "roughnessHeight" : "Ks") * Cs
        / min(max(Cs, sandCs), customaryCs));
}

} // namespace
} // namespace Foam


std::string Foam::translateBedFriction(const vofProblem& vof, twinDraft& draft)
{
    const polyBoundaryMesh& patches = compat::patches(vof.mesh);
    const bool isTurbulent = vof.liquid.turbulence() != "laminar";

    std::optional<storedField<scalar>> nut;
    if (isTurbulent && hasField(vof.mesh, "nut"))
    {
        nut.emplace(vof.mesh, "nut");
    }

    std::map<label, scalarField> roughness;
    wordList slippery;
    for (const label patchi : vof.columns.bedPatches())
    {
        const polyPatch& patch = patches[patchi];
        const dictionary U = vof.velocityFile.entriesOf(patch);
        roughness[patchi] = sandRoughness(
            nut ? nut->entriesOf(patch) : dictionary(), patch.size());

        const scalar ks = max(roughness[patchi]);
        const bool slips = isFrictionless(U) || compat::isConstraint(patch);
        if (slips)
        {
            slippery.append(patch.name());
        }
        draft.infer(
            "bed ",
            patch.name(),
            ": ",
            slips              ? "slip"
                : !isTurbulent ? "noSlip"
                : ks > 0       ? text("logLaw, with ks up to ", ks)
                               : "logLaw, smooth");

        if (typeOf(U) == "partialSlip")
        {
            draft.lose("bed ", patch.name(), ": its condition ", typeOf(U));
        }
    }

    if (slippery.size() == vof.columns.bedPatches().size())
    {
        if (isTurbulent)
        {
            draft.lose(
                "the ",
                vof.liquid.turbulence(),
                " model: over a bed that slips, the twin is laminar");
        }
        return swm::entryText("type", "slip", 1);
    }
    for (const word& name : slippery)
    {
        draft.lose(
            "bed ", name, ": its slip, as the rest of the bed has friction");
    }
    if (!isTurbulent)
    {
        return swm::entryText("type", "noSlip", 1);
    }

    scalarField ks(vof.columns.size());
    forAll(ks, column)
    {
        const label facei = vof.columns.bedFace(column);
        const label patchi = patches.whichPatch(facei);
        ks[column] = roughness[patchi][facei - patches[patchi].start()];
    }
    return swm::entryText("type", "logLaw", 1)
        + swm::entryText(
               "ks",
               min(ks) == max(ks) ? swm::foamText(ks[0])
                                  : draft.addField("ks", ks).c_str(),
               1);
}


void Foam::translateSideFriction(
    const vofProblem& vof, const polyPatch& patch, twinDraft& draft)
{
    std::string law = entryLine("type", "noSlip");
    if (vof.liquid.turbulence() != "laminar")
    {
        const dictionary wallFunction = hasField(vof.mesh, "nut")
            ? patchEntries<scalar>(vof.mesh, "nut", patch)
            : dictionary();
        law = entryLine("type", "logLaw")
            + entryLine(
                  "ks", average(sandRoughness(wallFunction, patch.size())));
    }
    draft.sideWalls += swm::blockText(patch.name(), law, 1);
    draft.infer("patch ", patch.name(), ": a side wall with friction");
}
