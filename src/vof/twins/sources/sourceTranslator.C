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
        draft.lose(title, ": ", complaint.substr(0, complaint.find('\n', 1)));
    }
    else
    {
        if (in.found("timeStart") || in.found("duration"))
        {
            draft.lose(title, ": when it starts and stops");
        }
        in.passOver(
            {"type", "libs", "active", "U", "UNames", "writeForceFields"});
        draft.loseUnread(title + ": ", in);
    }
}


//- openfoam.org has no such switch, and its own files are not for the other line
bool isActive(
    const vofProblem& vof,
    const std::string& file,
    const entry& model,
    twinDraft& draft)
{
    if (compat::getOrDefault(model.dict(), "active", Switch(true)))
    {
        return true;
    }
    const bool isHeeded = file == "constant/MRFProperties"
        || (file.find("fvOptions") != std::string::npos
            && !vof.files.isOfOrg());
    draft.infer(
        file,
        ": ",
        model.keyword(),
        isHeeded ? " is not active" : " acts, as fvModels has no entry active");
    return !isHeeded;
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
                && isActive(vof, file, model, draft))
            {
                translate(vof, file, model, draft);
            }
        }
    }
}
