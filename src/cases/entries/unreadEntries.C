// SPDX-License-Identifier: GPL-3.0-or-later
//
// The part of entries that names what nothing reads.

#include "cases/entries/entries.H"
#include "files/text/spelling.H"

#include <filesystem>
#include <fstream>

namespace Foam
{
namespace
{

//- Whether two keys differ only in case, or, if long, in one letter too
bool nearlyEqual(std::string a, std::string b)
{
    for (std::string* key : {&a, &b})
    {
        std::transform(key->begin(), key->end(), key->begin(), ::tolower);
    }
    const auto [restA, restB] =
        std::mismatch(a.begin(), a.end(), b.begin(), b.end());
    const auto [tailA, tailB] = std::mismatch(
        a.rbegin(),
        std::make_reverse_iterator(restA),
        b.rbegin(),
        std::make_reverse_iterator(restB));
    const auto nDifferent =
        std::max(tailA.base() - restA, tailB.base() - restB);
    return nDifferent <= (b.size() > 4 ? 1 : 0);
}

//- That of the file which holds a dictionary; nothing if there is none
std::string fileTextOf(std::string scopedName)
{
    const std::filesystem::path folder = getEnv("FOAM_CASE").c_str();
    std::error_code absent;
    while (!scopedName.empty()
           && !std::filesystem::is_regular_file(folder / scopedName, absent))
    {
        const std::size_t last = scopedName.find_last_of("./!");
        scopedName.resize(last == std::string::npos ? 0 : last);
    }
    if (scopedName.empty())
    {
        return "";
    }
    std::ifstream file(folder / scopedName);
    return {std::istreambuf_iterator<char>(file), {}};
}

} // namespace
} // namespace Foam


bool Foam::entries::isVariable(const word& key) const
{
    const std::string contents = fileTextOf(where());
    for (std::size_t at = contents.find('$'); at != std::string::npos;
         at = contents.find('$', at + 1))
    {
        const std::size_t start = contents.find_first_not_of("{:!./", at + 1);
        if (start != std::string::npos
            && contents.compare(start, key.size(), key) == 0
            && !std::isalnum(
                static_cast<unsigned char>(contents[start + key.size()])))
        {
            return true;
        }
    }
    return false;
}


void Foam::entries::refuseMisspelt(const wordList& known) const
{
    for (const word& key : dict_.toc())
    {
        for (const word& meant : known)
        {
            if (!contains(known, key) && !keys_->passedOver.count(key)
                && nearlyEqual(key, meant) && !isVariable(key))
            {
                refuse(
                    where(), "there is no entry ", key, ". Write ", meant, '.');
            }
        }
    }
}


void Foam::entries::passOver(const wordList& keys) const
{
    keys_->passedOver.insert(keys.begin(), keys.end());
}


Foam::wordList Foam::entries::unread() const
{
    wordList keys;
    for (const word& key : dict_.toc())
    {
        if (!keys_->isReadUnseen && key != "FoamFile"
            && !keys_->asked.count(key) && !keys_->passedOver.count(key)
            && !isVariable(key))
        {
            keys.append(key);
        }
    }
    return keys;
}


void Foam::entries::warnOfUnread() const
{
    if (keys_->isReadUnseen)
    {
        return;
    }
    wordList asked;
    wordList absent;
    for (const std::string& key : keys_->asked)
    {
        asked.append(key);
        if (!dict_.found(key))
        {
            absent.append(key);
        }
    }
    passOver(asked);
    refuseMisspelt(absent);

    const std::vector<std::string> known(
        keys_->passedOver.begin(), keys_->passedOver.end());
    for (const word& key : unread())
    {
        if (keys_->named.insert(key).second)
        {
            const std::string meant = swm::likelyMeant(key, known);
            warn(
                where(),
                key,
                " is not used. ",
                meant.empty() ? "" : "Did you mean " + meant + "? ",
                asked.empty()
                    ? ""
                    : "Here, an entry is one of " + alternatives(asked) + '.');
        }
    }
}


void Foam::entries::allow(const wordList& known) const
{
    refuseMisspelt(known);
    keys_->asked.insert(known.begin(), known.end());
    warnOfUnread();
}


void Foam::entries::warnOfNearMisses(const wordList& known) const
{
    for (const word& key : dict_.toc())
    {
        const std::string meant =
            swm::likelyMeant(key, {known.begin(), known.end()});
        if (!meant.empty() && !contains(known, key) && !isVariable(key))
        {
            warn(where(), key, " is not used. Did you mean ", meant, '?');
        }
    }
}
