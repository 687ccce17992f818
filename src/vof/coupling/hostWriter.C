// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/coupling/hostWriter.H"
#include "cases/entries/refuse.H"
#include "cases/fields/storedFiles.H"
#include "files/records/caseFolder.H"
#include "files/records/timeRecord.H"

#include <utility>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

const std::string hiddenPrefix = ".writing-";

//- The case's folder, and those of its ranks
std::vector<fs::path> partsOf(const Time& host)
{
    std::vector<fs::path> parts{
        (host.rootPath() / host.globalCaseName()).c_str()};
    for (const fs::path& inside : fs::directory_iterator(fs::path(parts[0])))
    {
        if (swm::ranksOf(inside.filename()))
        {
            parts.push_back(inside);
        }
    }
    return parts;
}


//- An object remembers the time that it was made or written in
void rename(objectRegistry& registry, const word& from, const word& to)
{
    for (regIOobject* object : static_cast<HashTable<regIOobject*>&>(registry))
    {
        if (object->instance() == from)
        {
            object->instance() = to;
        }
        // A mesh's own dictionaries are that mesh too
        if (auto* inner = dynamic_cast<objectRegistry*>(object);
            inner && inner != &registry)
        {
            rename(*inner, from, to);
        }
    }
}


//- A time that is there from an earlier run keeps its other files
void moveInto(const fs::path& from, const fs::path& to)
{
    std::error_code isTaken;
    fs::rename(from, to, isTaken);
    if (!isTaken)
    {
        return;
    }
    for (const fs::path& inside :
         std::vector<fs::path>(fs::directory_iterator(from), {}))
    {
        const fs::path name = inside.filename();
        fs::remove(
            to
            / (name.extension() == ".gz" ? name.stem()
                                         : fs::path(name.string() + ".gz")));
        moveInto(inside, to / name);
    }
    fs::remove(from);
}


bool isWhole(const fs::path& time)
{
    std::error_code absent;
    for (fs::path file : fs::directory_iterator(time, absent))
    {
        if (fs::is_regular_file(file)
            && !swm::isWholeFoamFile(
                file.extension() == ".gz" ? file.replace_extension() : file,
                isWholeGzip))
        {
            return false;
        }
    }
    return true;
}

} // namespace
} // namespace Foam


std::shared_ptr<Foam::hostWriter> Foam::hostWriter::join(
    const Time& host, const guest& writeRegion)
{
    static std::weak_ptr<hostWriter> shared;
    std::shared_ptr<hostWriter> writer = shared.lock();
    if (!writer)
    {
        shared = writer = std::make_shared<hostWriter>(host);
    }
    writer->guests_.emplace_back(writeRegion);
    return writer;
}


Foam::hostWriter::hostWriter(const Time& host) :
    host_(const_cast<Time&>(host)),
    hook_("shallowRegions", host, [this] { write(); })
{
    // What a kill has left
    for (const fs::path& part : partsOf(host))
    {
        for (const fs::path& inside : fs::directory_iterator(part))
        {
            if (Pstream::master()
                && inside.filename().string().rfind(hiddenPrefix, 0) == 0)
            {
                fs::remove_all(inside);
            }
        }
    }
}


void Foam::hostWriter::expect()
{
    if (!host_.writeTime() || !trueName_.empty())
    {
        return;
    }

    compat::writeInForeground();
    trueName_ = compat::timeName(host_);
    host_.dimensionedScalar::name() = hiddenPrefix + trueName_;
    for (regIOobject* object : static_cast<HashTable<regIOobject*>&>(host_))
    {
        if (object != &hook_ && object->writeOpt() == IOobject::AUTO_WRITE)
        {
            held_.push_back(object);
            object->writeOpt() = IOobject::NO_WRITE;
        }
    }
}


void Foam::hostWriter::writeGuests() const
{
    for (const auto& known : guests_)
    {
        if (const guest writeRegion = known.lock())
        {
            (*writeRegion)();
        }
    }
}


void Foam::hostWriter::write()
{
    if (trueName_.empty())
    {
        writeGuests();
        return;
    }

    bool wrote = true;
    for (const regIOobject* object : held_)
    {
        wrote = object->write() && wrote;
    }
    wrote = returnReduce(wrote, andOp<bool>());
    if (!returnReduce(
            wrote && isWhole(compat::writtenFolder(host_).c_str()),
            andOp<bool>()))
    {
        stop(
            trueName_
            + ": cannot write. Is the disk full, or the folder read-only? A "
              "restart will go on from the last time that is whole.");
    }

    const word hidden = compat::timeName(host_);
    host_.dimensionedScalar::name() = std::exchange(trueName_, word::null);
    rename(host_, hidden, compat::timeName(host_));
    writeGuests();
    publish(hidden);
}


void Foam::hostWriter::publish(const word& hidden) const
{
    // The master takes all that it sees, so that the ranks differ only for a
    // moment
    for (const bool isMastersTurn : {true, false})
    {
        returnReduce(true, andOp<bool>());
        std::vector<std::pair<fs::path, fs::path>> moves;
        for (const fs::path& part : partsOf(host_))
        {
            const auto ranks = swm::ranksOf(part.filename());
            const bool isOwn = ranks && ranks->first == Pstream::myProcNo();
            if ((isMastersTurn ? Pstream::master() : isOwn)
                && fs::exists(part / hidden.c_str()))
            {
                moves.emplace_back(
                    part / hidden.c_str(),
                    part / compat::timeName(host_).c_str());
            }
        }
        for (const auto& [from, to] : moves)
        {
            moveInto(from, to);
        }
    }
    returnReduce(true, andOp<bool>());
}


void Foam::hostWriter::finish()
{
    if (!trueName_.empty())
    {
        host_.write();
    }
    for (regIOobject* object : std::exchange(held_, {}))
    {
        object->writeOpt() = IOobject::AUTO_WRITE;
    }
}
