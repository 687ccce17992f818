// SPDX-License-Identifier: GPL-3.0-or-later
//
// Turns one of a VOF case's fvModels or fvOptions into a source of the twin. It
// is chosen by the type of that, and a library adds one as for patchTranslator.

#ifndef swm_sourceTranslator_H
#define swm_sourceTranslator_H

#include "vof/twins/twinDraft.H"
#include "vof/twins/vofProblem.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam
{

class sourceTranslator
{
public:
    TypeName("sourceTranslator");

    //- in has the model's coefficients
    declareRunTimeSelectionTable(
        autoPtr,
        sourceTranslator,
        dictionary,
        (const vofProblem& vof, const entries& in),
        (vof, in));

    //- Those of all the case's files. One that has no translator, or that its
    //  translator refuses, is listed as lost.
    static void translateAll(const vofProblem& vof, twinDraft& draft);

    virtual ~sourceTranslator() = default;

    virtual void addTo(twinDraft& draft, const word& name) const = 0;
};


//- Adds the body force of a tank that moves, or tells of a motion that is lost
void translateMotion(
    const vofProblem& vof, bool hasWaveMaker, twinDraft& draft);

} // namespace Foam

#endif
