// SPDX-License-Identifier: GPL-3.0-or-later
//
// Works out what a patch of a VOF case does to the water, and what does the
// same in the twin. It is chosen by the name of the patch's condition for U.
//
// A library adds one with
//
//     addNamedToRunTimeSelectionTable(patchTranslator, myClass, patch, myName);
//
// and vofToSwm -libs loads it.

#ifndef swm_patchTranslator_H
#define swm_patchTranslator_H

#include "vof/twins/bed/bedSide.H"
#include "vof/twins/patches/vofPatch.H"
#include "vof/twins/twinDraft.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam
{

//- The lines of a patch's dictionary in the twin's fields
struct sideConditions
{
    //- What they do, in words
    std::string summary;

    std::string depth = entryLine("type", "zeroGradient");
    std::string velocity = depth;

    //- From the first moment on; the last serves for all higher ones
    std::vector<std::string> moments{depth};

    static sideConditions closed();

    //- With one of swmFoam's own conditions for h
    static sideConditions ofDepth(
        const std::string& summary, const word& type, const std::string& lines);
};


class patchTranslator
{
public:
    TypeName("patchTranslator");

    declareRunTimeSelectionTable(
        autoPtr, patchTranslator, patch, (const vofPatch& patch), (patch));

    //- A condition with no translator of its own has that of fixedValue, if it
    //  fixes a value
    static std::unique_ptr<patchTranslator> New(const vofPatch& patch);

    explicit patchTranslator(const vofPatch& patch) : patch_(patch) {}

    virtual ~patchTranslator() = default;

    //- Whether the condition is the one that it knows by that name
    virtual bool claims() const { return true; }

    virtual patchRole role() const = 0;

    //- Where the patch is a side of the twin
    virtual sideConditions onSide(
        const bedSide& side, twinDraft& draft) const = 0;

    //- Where it is none: a floor, a lid, or above another patch. Not called if
    //  it is closed.
    virtual void offSide(twinDraft& draft) const;

    //- Called for every patch: tells of what is lost wherever it lies
    virtual void remark(twinDraft&) const {}

protected:
    const vofPatch& patch() const { return patch_; }

    const vofProblem& vof() const { return patch_.vof; }

    //- A wall's conditions, with a note if it has friction
    sideConditions closedSide(twinDraft& draft) const;

private:
    const vofPatch& patch_;
};


//- Whether a condition of U holds no water back along its patch
bool isFrictionless(const dictionary& condition);

} // namespace Foam

#endif
