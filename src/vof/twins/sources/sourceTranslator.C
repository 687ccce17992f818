// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/sources/sourceTranslator.H"

namespace Foam
{

defineTypeNameAndDebug(sourceTranslator, 0);
defineRunTimeSelectionTable(sourceTranslator, dictionary);

namespace
{

void translate(
    const vofProblem& vof,
    const std::string& file,
    const entry& model,
    twinDraft& draft)
{
    const dictionary& dict = model.dict();
    const auto type = compat::getOrDefault<word>(dict, "type", word::null);
    const std::string title = text(
        file, ": ", model.keyword(), type.empty() ? "" : text(" (", type, ')'));
    auto& table = *sourceTranslator::dictionaryConstructorTablePtr_;

    if (!table.found(type))
    {
        draft.lose(title);
        return;
    }

    const entries in(
        dict.isDict(type) ? dict.subDict(type)
                          : dict.optionalSubDict(type + "Coeffs"));
    const std::string complaint = catchFatalError(
        [&] { table[type](vof, in)->addTo(draft, model.keyword()); });
    if (!complaint.empty())
    {
        draft.lose(
            title,
            ", which could not be read: ",
            complaint.substr(0, complaint.find('\n', 1)));
    }
    else if (in.found("timeStart") || in.found("duration"))
    {
        draft.lose(title, ": when it starts and stops");
    }
}

} // namespace
} // namespace Foam


void Foam::sourceTranslator::translateAll(
    const vofProblem& vof, twinDraft& draft)
{
    for (const char* file :
         {"constant/fvModels",
          "constant/fvOptions",
          "system/fvOptions",
          "system/fvConstraints",
          "constant/MRFProperties"})
    {
        const dictionary models = vof.files.read(file);
        for (const entry& model : models.optionalSubDict("options"))
        {
            if (model.isDict() && model.keyword() != "FoamFile"
                && compat::getOrDefault(model.dict(), "active", Switch(true)))
            {
                translate(vof, file, model, draft);
            }
        }
    }
}
