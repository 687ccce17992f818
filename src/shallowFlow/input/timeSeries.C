// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/input/timeSeries.H"
#include "caseFiles/foamFile.H"
#include "caseFiles/plainText.H"
#include "compat/function1.H"

namespace Foam
{
namespace
{

//- A file as the entry of a table. A relative path starts in the case.
dictionary tableFrom(const word& key, string path)
{
    path.expand();
    std::string rows;
    try
    {
        for (const auto& [time, value] : swm::parseSeries(swm::readPlainText(
                 std::filesystem::path(getEnv("FOAM_CASE").c_str())
                 / path.c_str())))
        {
            rows +=
                '(' + swm::foamText(time) + ' ' + swm::foamText(value) + ')';
        }
    }
    catch (const std::runtime_error& fault)
    {
        refuse(casePath(path), fault.what());
    }
    return {IStringStream(key + " table (" + rows + ");")()};
}

} // namespace
} // namespace Foam


Foam::timeSeries::timeSeries(
    const entries& in, const word& key, const entries::bound range) :
    where_(in.where()), key_(key), range_(range)
{
    const std::string remedy = text(
        "Write, for example: ",
        key,
        " 1.5; or ",
        key,
        " table ((0 0) (600 1.5)); or ",
        key,
        " \"constant/series.csv\";");
    if (!in.found(key))
    {
        refuse(where_, key, " is missing. ", remedy);
    }

    const bool isFile = !in.dict().isDict(key)
        && in.dict().lookup(key).size() == 1
        && in.dict().lookup(key)[0].isString();
    const dictionary source =
        isFile ? tableFrom(key, in.read<string>(key, "")) : in.dict();

    std::shared_ptr<Function1<scalar>> function;
    const std::string complaint = complaintFrom(
        [&] { function.reset(compat::readFunction1(key, source).ptr()); });
    if (!function)
    {
        refuse(where_, "cannot read ", key, ": ", complaint, "\n\n", remedy);
    }
    function_ = [function](const scalar time) { return function->value(time); };
}


Foam::scalar Foam::timeSeries::operator()(const scalar time) const
{
    const scalar value = function_(time);
    if (const char* wanted = entries::breach(value, range_))
    {
        refuse(
            where_,
            key_,
            " is ",
            value,
            " at time ",
            time,
            ". Give a ",
            wanted,
            '.');
    }
    return value;
}
